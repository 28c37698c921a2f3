/**
 * Planning: shadow time and bias under trends, the effective MDRI under selective attendance, and
 * the size and power of a survey, of two surveys, and of a trial without a placebo arm.
 */
package org.recency.plan;

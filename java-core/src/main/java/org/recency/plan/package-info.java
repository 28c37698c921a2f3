/**
 * Planning: shadow time and bias under trends, the effective MDRI under selective attendance,
 * sample size and power, and the efficacy of a trial against a recency-based counterfactual.
 */
package org.recency.plan;

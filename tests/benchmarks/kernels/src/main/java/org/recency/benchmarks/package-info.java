/** JMH benchmarks of the core. */
package org.recency.benchmarks;

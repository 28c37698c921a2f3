/** What every other package shares: the exception for bad input, its guards, and progress. */
package org.recency;

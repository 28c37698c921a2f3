/** Runs analysts' Python, with the recency package, inside a Java program. */
package org.recency.hosts;

/** Named columns, and reading flags, numbers and missing values as people write them. */
package org.recency.table;

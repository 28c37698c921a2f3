/**
 * The one door through which R, Python and the command line enter. Java programs use the typed API
 * of the other packages, which the operations here call.
 */
package org.recency.bridge;

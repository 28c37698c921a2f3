/** The command line, whose commands and options are made from the bridge's list of operations. */
package org.recency.cli;

package org.recency.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * The standard streams of one run.
 *
 * @param out takes results only, so that they can be piped
 * @param err takes notes, progress and errors
 */
record Terminal(InputStream in, Writer out, PrintWriter err) {}

package org.recency.table;

/** Plain data: what crosses the bridge, and what is saved. */
public sealed interface Value permits Column, Fields, TableSource {}

package org.skerry.planning.study;

/** The outcome of a study. */
public sealed interface Study permits Adequacy, Outages, Siting {
  Findings findings();
}

package io.minlot.reports.internal.content;

/**
 * One of the three things that a reader wants to know, and how it stands: passed, failed or open.
 */
public record Answer(String question, String word, String standing, String sentence) {}

package io.regmend.diagram;

/** Two labels that a text met one after the other. Either may be {@link Itinerary#TERMINUS}. */
public record Hop(int from, int to) {}

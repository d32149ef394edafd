package slewsim.internal.mobility;

/** A user's id and its motion. */
public record Mover(String id, Route route) {}

package dev.precast.processor.model;

/** The file of a generated class, with the mark that stands in it. */
public record JavaSource(Target target, String text, GeneratedMark mark) {}

package dev.precast.engine.internal.cases;

import java.util.function.Function;

/** One case: what it asks of a value, and what it makes of one. */
public record Branch<T, R>(CaseCondition<T> condition, Function<? super T, ? extends R> handler) {}

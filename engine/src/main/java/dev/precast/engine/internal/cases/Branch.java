package dev.precast.engine.internal.cases;

import java.util.function.Function;
import java.util.function.Predicate;

/** One case, ready to be tried. */
public record Branch<T, R>(Predicate<? super T> test, Function<? super T, ? extends R> handler) {}

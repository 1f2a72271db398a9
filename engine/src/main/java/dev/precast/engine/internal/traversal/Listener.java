package dev.precast.engine.internal.traversal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What to call for each event of a walk. */
public record Listener<E>(
    Consumer<Path> directoryRead,
    Consumer<E> included,
    Consumer<E> excluded,
    BiConsumer<Path, IOException> failed,
    Runnable finished) {}

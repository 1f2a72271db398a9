package dev.precast.engine.match;

import java.util.List;

/**
 * A node in the list that holds a {@link RegexGraph}. Edges only lead forwards. The first node and
 * the last match no text, and stand for the start and the end of every path.
 *
 * @param partial whether a partial match may stop just before this node
 * @param next indexes into the list
 */
record GraphNode(String name, NodeRegex regex, boolean partial, List<Integer> next) {}

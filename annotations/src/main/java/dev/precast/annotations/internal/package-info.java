/** What generated code refers to. It is no API: do not use it in code of your own. */
package dev.precast.annotations.internal;

/** The jar as whoever runs it meets it: its commands, the check of its settings, its jobs and its gauges. */
@NullMarked
package org.envalira.command;

import org.jspecify.annotations.NullMarked;

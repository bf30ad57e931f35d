package org.envalira.account;

import java.util.UUID;
import org.envalira.directory.Actor;

/** An event: an account was deactivated, or can now only read. */
public record HandlerLeft(Actor manager, UUID account) {}

package org.cmdlink.internal.host.eclipse.bundle;

import org.cmdlink.internal.catalog.Fact;

/** A standby part of the project that shows a cheat sheet. Its input is the cheat sheet's id. */
public record CheatSheetStandbyPart(String id) implements Fact {}

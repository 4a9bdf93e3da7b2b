package org.cmdlink.internal.host.eclipse.bundle;

import org.cmdlink.internal.catalog.Fact;

/**
 * A class of the platform that a cheat sheet, an Intro page or a help page can run.
 *
 * @param name the binary name, such as {@code org.eclipse.ui.internal.cheatsheets.actions.OpenPerspective}
 */
public record PlatformActionClass(String name) implements Fact {}

package org.cmdlink.internal.host.eclipse.bundle;

import org.cmdlink.internal.catalog.Fact;

/**
 * An Intro action that a bundle adds with {@code <action name="…" replaces="…">}.
 *
 * @param replaces the URL that the action is a shorthand for
 */
public record CustomIntroAction(String name, String replaces) implements Fact {}

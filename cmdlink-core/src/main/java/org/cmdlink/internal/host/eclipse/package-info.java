/**
 * Supports the Eclipse workbench: the links in its help pages, cheat sheets and Intro (welcome) pages, and the
 * manifests of its bundles.
 */
@NullMarked
package org.cmdlink.internal.host.eclipse;

import org.jspecify.annotations.NullMarked;

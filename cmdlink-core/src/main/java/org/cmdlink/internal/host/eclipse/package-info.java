/** The Eclipse workbench: its help, cheat sheets and Intro, and the manifests of its bundles. */
@NullMarked
package org.cmdlink.internal.host.eclipse;

import org.jspecify.annotations.NullMarked;

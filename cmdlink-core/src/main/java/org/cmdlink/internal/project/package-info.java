/**
 * A project that is ready to be checked: its settings, its catalog, its files, and the registry of markups, hosts and
 * sites.
 */
@NullMarked
package org.cmdlink.internal.project;

import org.jspecify.annotations.NullMarked;

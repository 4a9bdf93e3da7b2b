/**
 * Support for Apache Commons Chain, a Java library for the Chain of Responsibility pattern whose XML catalogs declare
 * commands by name.
 */
@NullMarked
package org.cmdlink.internal.host.chain;

import org.jspecify.annotations.NullMarked;

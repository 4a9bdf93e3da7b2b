package org.cmdlink.internal.catalog;

/**
 * Built-in declarations that depend on what the project declares. For example, a project that has its own copy of a
 * built-in component replaces the built-in list of that component's commands.
 */
public interface DefaultDeclarations {
    /** Returns the declarations that go underneath those of the project. */
    Declarations defaultsFor(Declarations project);
}

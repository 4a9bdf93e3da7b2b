package org.cmdlink.internal.markup.rst;

import java.util.Set;

/**
 * Classifies the directives of docutils, Sphinx and their common extensions by what they contain. MyST uses the same
 * directives.
 */
public final class DirectiveKinds {
    /** Directives whose content is code or data, not markup. */
    private static final Set<String> LITERAL = Set.of(
            "autosummary",
            "blockdiag",
            "bokeh-plot",
            "code",
            "code-block",
            "code-cell",
            "code-tab",
            "command-output",
            "console",
            "digraph",
            "doctest",
            "graph",
            "graphviz",
            "highlight",
            "index",
            "ipython",
            "jinja",
            "jupyter-execute",
            "math",
            "mermaid",
            "meta",
            "nbinput",
            "nboutput",
            "plantuml",
            "plot",
            "productionlist",
            "program-output",
            "prompt",
            "role",
            "sourcecode",
            "testcleanup",
            "testcode",
            "testoutput",
            "testsetup",
            "tikz",
            "toctree",
            "uml",
            "unicode");

    /** Directives that take no argument, so that their content may start on the first line: {@code .. note:: Text}. */
    private static final Set<String> WITHOUT_ARGUMENT = Set.of(
            "attention",
            "caution",
            "compound",
            "danger",
            "epigraph",
            "error",
            "footer",
            "glossary",
            "header",
            "highlights",
            "hint",
            "important",
            "note",
            "pull-quote",
            "replace",
            "seealso",
            "tip",
            "todo",
            "warning");

    private DirectiveKinds() {}

    public static boolean holdsCode(String name) {
        return LITERAL.contains(name);
    }

    public static boolean takesArgument(String name) {
        return !WITHOUT_ARGUMENT.contains(name);
    }
}

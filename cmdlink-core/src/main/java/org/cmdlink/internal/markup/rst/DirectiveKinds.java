package org.cmdlink.internal.markup.rst;

import java.util.Set;

/** What the directives of docutils, Sphinx and their usual extensions hold. MyST has the same ones. */
public final class DirectiveKinds {
    /** Their content is code or data. */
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

    /** They take no argument, so their content may start on their first line. */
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

package org.cmdlink.catalog;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The declaration of a command that links can call. It is the Java form of an entry under {@code commands} in
 * {@code cmdlink.yaml}, and is validated by the same rules when a document first needs it.
 *
 * <p>Instances are immutable: methods such as {@link #withParameters} return a modified copy.
 *
 * <pre>{@code
 * Command open = Command.titled("Open").withParameters(Parameter.of("path", ParameterType.FILE).required());
 * }</pre>
 */
public final class Command {
    private final String title;
    private final List<Parameter> parameters;
    private final Map<String, Object> details;

    private Command(String title, List<Parameter> parameters, Map<String, Object> details) {
        this.title = title;
        this.parameters = parameters;
        this.details = details;
    }

    /**
     * Returns a command with the given title and no parameters. The command gets its id from
     * {@link Catalog#addCommand}.
     */
    public static Command titled(String title) {
        return new Command(title, List.of(), Map.of("title", title));
    }

    /**
     * Returns the command's human-readable name. It is also the default label of a link that has no label of its own.
     */
    public String title() {
        return title;
    }

    /** Returns the command's parameters, in positional order. The list is empty after {@link #withAnyArguments()}. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns a copy of this command with the given parameters, in positional order. They replace any earlier ones. */
    public Command withParameters(Parameter... all) {
        return new Command(
                title,
                List.of(all),
                DeclarationMaps.withEntry(
                        details,
                        "parameters",
                        Stream.of(all).map(Parameter::details).toList()));
    }

    /**
     * Returns a copy of this command that accepts any arguments without checking them. Any earlier parameters are
     * removed.
     */
    public Command withAnyArguments() {
        return new Command(title, List.of(), DeclarationMaps.withEntry(details, "parameters", "any"));
    }

    /**
     * Returns a copy of this command with a description, which is shown in the forms that prompt for values and in
     * {@code catalog.html}.
     */
    public Command withDescription(String description) {
        return with("description", description);
    }

    /**
     * Returns a copy of this command with a template for the label of links that have none, such as <code>Open
     * {path:name}</code>. In the template, <code>{path}</code> is the value of the parameter {@code path}, and
     * <code>{path:name}</code> is its last path segment.
     */
    public Command withLabel(String template) {
        return with("label", template);
    }

    /**
     * Returns a copy of this command whose links become ordinary links in every target. The template is their URL, such
     * as <code>https://example.org/src/{path}</code>, and values are percent-encoded into it.
     */
    public Command withHref(String template) {
        return with("href", template);
    }

    /**
     * Returns a copy of this command whose id also works as a URL scheme. For example, {@code fileref:setup.py} then
     * calls the command {@code fileref}. The id must not be a public scheme such as {@code mailto}.
     */
    public Command withScheme() {
        return with("scheme", true);
    }

    /** Returns a copy of this command that is deprecated. By default, each link to it gets a warning. */
    public Command deprecated() {
        return with("deprecated", true);
    }

    /**
     * Returns a copy of this command that is deprecated in favor of another. The {@code fix} goal updates links to the
     * successor, if that accepts the same arguments.
     *
     * @param name the full name of the successor, as {@code id} or {@code catalog:id}
     */
    public Command replacedBy(String name) {
        return with("replacedBy", name);
    }

    /** Returns the keys and values that declare this command in a catalog file. */
    Map<String, Object> details() {
        return details;
    }

    private Command with(String key, Object value) {
        return new Command(title, parameters, DeclarationMaps.withEntry(details, key, value));
    }
}

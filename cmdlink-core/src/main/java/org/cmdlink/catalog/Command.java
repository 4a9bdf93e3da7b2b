package org.cmdlink.catalog;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A command that links may call. It never changes: each {@code with} method gives another. The details mean what they
 * do in {@code cmdlink.yaml}, and are checked by the same rules when a document first needs them.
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

    /** A command that takes no arguments. It gets its id from the {@link Catalog} that it is added to. */
    public static Command titled(String title) {
        return new Command(title, List.of(), Map.of("title", title));
    }

    /** Its name for people, and the label of a link that has none. */
    public String title() {
        return title;
    }

    /** Its parameters, in positional order. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** One that takes these, in positional order. */
    public Command withParameters(Parameter... all) {
        return new Command(
                title,
                List.of(all),
                DeclarationMaps.with(
                        details,
                        "parameters",
                        Stream.of(all).map(Parameter::details).toList()));
    }

    /** One whose arguments go unchecked. */
    public Command withAnyArguments() {
        return new Command(title, List.of(), DeclarationMaps.with(details, "parameters", "any"));
    }

    /** What it does, for forms and the reference. */
    public Command withDescription(String description) {
        return with("description", description);
    }

    /** A template for the label of a link that has none, such as <code>Open {path:name}</code>. */
    public Command withLabel(String template) {
        return with("label", template);
    }

    /** A template for an address, which makes the command an ordinary link. */
    public Command withHref(String template) {
        return with("href", template);
    }

    /** One that also answers to {@code id:argument}. */
    public Command withScheme() {
        return with("scheme", true);
    }

    /** One that links should no longer call. */
    public Command deprecated() {
        return with("deprecated", true);
    }

    /** A deprecated one, with the full name of its successor. */
    public Command replacedBy(String name) {
        return with("replacedBy", name);
    }

    Map<String, Object> details() {
        return details;
    }

    private Command with(String key, Object value) {
        return new Command(title, parameters, DeclarationMaps.with(details, key, value));
    }
}

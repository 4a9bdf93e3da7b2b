package org.cmdlink.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.catalog.CatalogProvider;

/**
 * Runs command links by calling the methods that are annotated with {@link LinkCommand}.
 *
 * <pre>{@code
 * CommandLinks links = CommandLinks.of(new Notes());
 * links.run("file:/help/a.html#cmd:note.open?name=tea&line=3");   // calls open("tea", Optional.of(3))
 * }</pre>
 *
 * <p>A command link is a {@code cmd:} URL, or any URL whose fragment is one that the target {@code html} writes. It can
 * only ever call an annotated method. Instances are immutable and thread-safe. A method runs on the caller's thread.
 */
public final class CommandLinks {
    private final Map<String, DeclaredCommand> commands;
    private final Map<String, CommandMethod> methodsByName;
    private final Map<String, Object> handlersById;

    private CommandLinks(
            Map<String, DeclaredCommand> commands,
            Map<String, CommandMethod> methodsByName,
            Map<String, Object> handlersById) {
        this.commands = commands;
        this.methodsByName = methodsByName;
        this.handlersById = handlersById;
    }

    /**
     * Returns the links to the commands of some objects.
     *
     * @param handlers objects with annotated methods, and {@link CatalogProvider}s whose commands {@link #parse} should know
     * @throws CommandLinkException if a method can't be a command, if an id is used twice, or if an object is neither
     */
    public static CommandLinks of(Object... handlers) {
        List<CommandMethod> methods = new ArrayList<>();
        List<CatalogProvider> providers = new ArrayList<>();
        Map<String, Object> handlersById = new HashMap<>();
        for (Object handler : handlers) {
            List<CommandMethod> own = CommandMethod.allOf(List.of(handler.getClass()));
            if (handler instanceof CatalogProvider provider) {
                providers.add(provider);
            } else if (own.isEmpty()) {
                throw new CommandLinkException(
                        handler.getClass().getName() + " has no method with @LinkCommand, and is no CatalogProvider");
            }
            for (CommandMethod method : own) {
                method.makeAccessible();
                methods.add(method);
                handlersById.put(method.id(), handler);
            }
        }
        Map<String, CommandMethod> methodsByName = CommandMethod.byName(methods);
        providers.addAll(methods);
        return new CommandLinks(DeclaredCommand.allIn(declare(providers)), methodsByName, handlersById);
    }

    /**
     * Returns a provider for each annotated method of some classes, including the inherited ones. The goal
     * {@code export} uses them. No class is initialized.
     *
     * @throws CommandLinkException if a method can't be a command, or if an id is used twice
     */
    public static List<CatalogProvider> providersOf(Collection<Class<?>> classes) {
        List<CommandMethod> methods = CommandMethod.allOf(classes);
        CommandMethod.byName(methods);
        return List.copyOf(methods);
    }

    /** Returns whether a URL is a command link, whether it is valid or not. */
    public static boolean isCommandLink(String url) {
        return CommandUrl.commandPartOf(url).isPresent();
    }

    /**
     * Calls the method that a link names. It shows no prompt, so confirm a URL from outside the application first. An
     * unchecked exception of the method passes through.
     *
     * @return true if the method was called, and false if the URL is not a command link
     * @throws CommandLinkException if the link is invalid as for {@link #parse} or its command has no method, in which
     *     case nothing is called, or if the method throws a checked exception
     */
    public boolean run(String url) {
        if (!isCommandLink(url)) {
            return false;
        }
        CommandCall call = parse(url);
        CommandMethod method = methodsByName.get(call.name());
        if (method == null) {
            throw new CommandLinkException("the command '" + call.name()
                    + "' comes from a provider and has no method; use parse, and run it yourself");
        }
        method.invoke(requireNonNull(handlersById.get(method.id())), call.values());
        return true;
    }

    /**
     * Validates a link without running it. Use it to let the reader confirm a URL from outside, and for commands that
     * the application routes itself. Only the build can check that a file, a page, an anchor or an id from
     * {@code cmdlink.yaml} exists, so treat such values as untrusted.
     *
     * @throws CommandLinkException if the URL is not a command link, if its command is unknown, or if a value is
     *     missing, invalid, surplus or given twice
     */
    public CommandCall parse(String url) {
        CommandUrl link = CommandUrl.parse(url);
        DeclaredCommand command = commands.get(link.name());
        if (command == null) {
            throw new CommandLinkException("unknown command '" + link.name() + "'");
        }
        Map<String, Object> values = new LinkedHashMap<>(command.bind(link.arguments()));
        CommandMethod method = methodsByName.get(link.name());
        if (method == null) {
            command.parameters()
                    .forEach(parameter -> values.computeIfPresent(
                            parameter.name(), (name, text) -> parameter.toValue(text.toString())));
            return new CommandCall(link.name(), values);
        }
        method.parameters()
                .forEach(parameter ->
                        values.computeIfPresent(parameter.name(), (name, text) -> parameter.toValue(text.toString())));
        return new CommandCall(method.id(), values);
    }

    private static CatalogFactory declare(List<CatalogProvider> providers) {
        try {
            return CatalogFactory.of(providers);
        } catch (IllegalArgumentException e) {
            throw new CommandLinkException(String.valueOf(e.getMessage()), e);
        }
    }
}

package org.cmdlink.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.catalog.Catalog;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.catalog.CatalogProvider;
import org.cmdlink.catalog.Command;
import org.cmdlink.catalog.Parameter;
import org.jspecify.annotations.Nullable;

/** A method that is annotated with {@link LinkCommand}. */
record CommandMethod(Method method, LinkCommand annotation, List<MethodParameter> parameters)
        implements CatalogProvider {
    private static final Pattern ID = Pattern.compile("(?:[^:\\p{javaWhitespace}]++:)?[^:\\p{javaWhitespace}]++");

    /** Returns the annotated methods of some classes and of their supertypes, sorted by id. It initializes no class. */
    static List<CommandMethod> allOf(Collection<Class<?>> classes) {
        List<CommandMethod> all = classes.stream()
                .flatMap(CommandMethod::withSupertypes)
                .distinct()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                // The compiler copies annotations to the bridge methods that it generates.
                .filter(method -> method.isAnnotationPresent(LinkCommand.class) && !method.isSynthetic())
                .sorted(Comparator.comparing(Method::toString))
                .map(CommandMethod::of)
                .toList();
        Map<String, List<CommandMethod>> byId = all.stream().collect(Collectors.groupingBy(CommandMethod::id));
        return all.stream()
                .filter(command ->
                        requireNonNull(byId.get(command.id())).stream().noneMatch(command::overrides))
                .sorted(Comparator.comparing(CommandMethod::id))
                .toList();
    }

    /** Returns the methods by their current and their old ids. */
    static Map<String, CommandMethod> byName(List<CommandMethod> methods) {
        Map<String, CommandMethod> byName = new HashMap<>();
        for (CommandMethod command : methods) {
            for (String name : command.names()) {
                CommandMethod other = byName.put(name, command);
                if (other != null) {
                    throw new CommandLinkException("the id '" + name + "' is used twice, by " + nameOf(other.method)
                            + " and by " + nameOf(command.method));
                }
            }
        }
        return byName;
    }

    String id() {
        return annotation.value();
    }

    /** Declares the command, and each old id as a command with the same parameters that this one replaces. */
    @Override
    public void declare(CatalogFactory catalogs) {
        Command command = Command.titled(annotation.title().isEmpty() ? id() : annotation.title());
        if (!annotation.description().isEmpty()) {
            command = command.withDescription(annotation.description());
        }
        command = command.withParameters(
                parameters.stream().map(MethodParameter::declaration).toArray(Parameter[]::new));
        for (String name : names()) {
            int colon = name.indexOf(':');
            catalogNamed(colon < 0 ? null : name.substring(0, colon), catalogs)
                    .addCommand(name.substring(colon + 1), name.equals(id()) ? command : command.replacedBy(id()));
        }
    }

    /** Fails early if the module system would not let {@link #invoke} call the method. */
    void makeAccessible() {
        if (!method.trySetAccessible()) {
            throw new CommandLinkException(nameOf(method) + " can't be called; add 'opens "
                    + method.getDeclaringClass().getPackageName() + " to org.cmdlink.runtime' to its module");
        }
    }

    void invoke(Object handler, Map<String, Object> values) {
        Object[] arguments = parameters.stream()
                .map(parameter -> parameter.isOptional()
                        ? Optional.ofNullable(values.get(parameter.name()))
                        : values.get(parameter.name()))
                .toArray();
        try {
            method.invoke(handler, arguments);
        } catch (ReflectiveOperationException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (cause instanceof Error error) {
                throw error;
            }
            throw new CommandLinkException("the command '" + id() + "' failed: " + cause, cause);
        }
    }

    private List<String> names() {
        return Stream.concat(Stream.of(id()), Stream.of(annotation.replaces())).toList();
    }

    /** An override that repeats the id is the same command, which the overridden method declares. */
    private boolean overrides(CommandMethod other) {
        return !method.equals(other.method)
                && other.method.getDeclaringClass().isAssignableFrom(method.getDeclaringClass())
                && (other.method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0
                && method.getName().equals(other.method.getName())
                && Arrays.equals(method.getParameterTypes(), other.method.getParameterTypes());
    }

    private static CommandMethod of(Method method) {
        try {
            CommandMethod command = new CommandMethod(
                    method,
                    method.getAnnotation(LinkCommand.class),
                    Stream.of(method.getParameters()).map(MethodParameter::of).toList());
            command.validate();
            return command;
        } catch (IllegalArgumentException e) {
            throw new CommandLinkException(nameOf(method) + " " + e.getMessage());
        }
    }

    private void validate() {
        for (String name : names()) {
            if (!ID.matcher(name).matches()) {
                throw new IllegalArgumentException(
                        "has the invalid id '" + name + "'; write id or catalog:id, without spaces");
            }
        }
        if (parameters.stream().map(MethodParameter::name).distinct().count() < parameters.size()) {
            throw new IllegalArgumentException("has two parameters with the same name");
        }
    }

    /** Classes of the JDK have no commands, and are left out. */
    private static Stream<Class<?>> withSupertypes(Class<?> type) {
        Stream<Class<?>> direct =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return type.getClassLoader() == null
                ? Stream.empty()
                : Stream.concat(Stream.of(type), direct.flatMap(CommandMethod::withSupertypes));
    }

    private static Catalog catalogNamed(@Nullable String name, CatalogFactory catalogs) {
        Catalog catalog =
                requireNonNullElse(name == null ? catalogs.getCatalog() : catalogs.getCatalog(name), new Catalog());
        if (name == null) {
            catalogs.setCatalog(catalog);
        } else {
            catalogs.addCatalog(name, catalog);
        }
        return catalog;
    }

    private static String nameOf(Method method) {
        return method.getDeclaringClass().getName() + "." + method.getName();
    }
}

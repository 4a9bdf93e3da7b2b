package org.cmdlink.runtime;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.catalog.Parameter;
import org.cmdlink.catalog.ParameterType;

/**
 * A parameter of an annotated method.
 *
 * @param type its Java type, without the {@code Optional} around it
 * @param declaration what the build checks its values against
 */
record MethodParameter(Class<?> type, boolean isOptional, Parameter declaration) {
    /**
     * Reads a parameter without initializing any class of the application.
     *
     * @throws IllegalArgumentException with the end of a sentence about the method, if no link could give the parameter
     */
    static MethodParameter of(java.lang.reflect.Parameter parameter) {
        LinkParameter annotation = parameter.getAnnotation(LinkParameter.class);
        String name = annotation == null ? "" : annotation.value();
        if (name.isEmpty() && !parameter.isNamePresent()) {
            throw new IllegalArgumentException(
                    "has a parameter without a name; compile with javac's option -parameters, which is <maven.compiler.parameters>true</maven.compiler.parameters> and then 'mvn clean' in Maven, or name each parameter with @LinkParameter(\"name\")");
        }
        boolean isOptional = parameter.getType() == Optional.class;
        Type type = parameter.getParameterizedType();
        if (isOptional && type instanceof ParameterizedType optional) {
            type = optional.getActualTypeArguments()[0];
        }
        // Object stands for a generic type, which is not supported.
        Class<?> boxed = type instanceof Class<?> plain
                ? MethodType.methodType(plain).wrap().returnType()
                : Object.class;
        Parameter declaration = declare(name.isEmpty() ? parameter.getName() : name, boxed, type);
        if (annotation != null) {
            declaration = refine(declaration, annotation);
        }
        return new MethodParameter(boxed, isOptional, isOptional ? declaration : declaration.required());
    }

    String name() {
        return declaration.name();
    }

    /** Converts a text that is valid for the declaration. */
    Object toValue(String text) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).equals(text))
                    .findFirst()
                    .orElseThrow();
        }
        return switch (type.getName()) {
            case "java.lang.Integer" -> Integer.valueOf(text);
            case "java.lang.Long" -> Long.valueOf(text);
            case "java.lang.Double" -> Double.valueOf(text);
            case "java.lang.Boolean" -> Boolean.valueOf(text);
            case "java.net.URI" -> DeclaredParameter.toUri(text);
            default -> text;
        };
    }

    private static Parameter declare(String name, Class<?> type, Type written) {
        if (type.isEnum()) {
            return Parameter.of(name, ParameterType.ENUM).withValues(valuesOf(type));
        }
        return switch (type.getName()) {
            case "java.lang.String" -> Parameter.of(name, ParameterType.STRING);
            case "java.lang.Integer" ->
                Parameter.of(name, ParameterType.INTEGER).withRange(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "java.lang.Long" ->
                Parameter.of(name, ParameterType.INTEGER).withRange(Long.MIN_VALUE, Long.MAX_VALUE);
            case "java.lang.Double" ->
                Parameter.of(name, ParameterType.NUMBER).withRange(-Double.MAX_VALUE, Double.MAX_VALUE);
            case "java.lang.Boolean" -> Parameter.of(name, ParameterType.BOOLEAN);
            case "java.net.URI" -> Parameter.of(name, ParameterType.URL);
            default ->
                throw new IllegalArgumentException(
                        "has the parameter '" + name + "' of the unsupported type " + written.getTypeName()
                                + "; use String, int, long, double, boolean, URI or an enum, or an Optional of one");
        };
    }

    /** Reads the fields, because {@link Class#getEnumConstants} would initialize the enum. */
    private static String[] valuesOf(Class<?> type) {
        List<String> values = Stream.of(type.getDeclaredFields())
                .filter(Field::isEnumConstant)
                .map(constant -> constant.getName().toLowerCase(Locale.ROOT))
                .toList();
        if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
            throw new IllegalArgumentException(
                    "takes the enum " + type.getName() + ", which needs constants whose names differ in lower case");
        }
        return values.toArray(String[]::new);
    }

    private static Parameter refine(Parameter declared, LinkParameter annotation) {
        String subject = "has the parameter '" + declared.name() + "', which ";
        ParameterType type = annotation.type();
        Parameter refined = declared;
        if (type != ParameterType.STRING && type != declared.type()) {
            if (declared.type() != ParameterType.STRING || type == ParameterType.ENUM) {
                throw new IllegalArgumentException(
                        subject + "can't have the type " + type + "; remove 'type', or change the Java type");
            }
            refined = Parameter.of(declared.name(), type);
        }
        if (annotation.of().isEmpty() == (type == ParameterType.ID)) {
            throw new IllegalArgumentException(subject + "needs both 'type = ParameterType.ID' and 'of', or neither");
        }
        refined = annotation.of().isEmpty() ? refined : refined.withSet(annotation.of());
        return annotation.title().isEmpty() ? refined : refined.withTitle(annotation.title());
    }
}

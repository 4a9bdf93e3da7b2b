package org.cmdlink.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.cmdlink.internal.project.SettingText;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Collects the AsciiDoc attributes that a pom configures for asciidoctor-maven-plugin or maven-site-plugin, so that
 * cmdlink reads documents with the same attributes.
 *
 * <p>Mirrors {@code AsciidoctorHelper.addProperties} and {@code addAttribute} in asciidoctor-maven-plugin 3.1.1. The
 * property {@code a.b} becomes the attribute {@code a-b}, the value {@code true} sets an attribute to the empty string,
 * and {@code false} unsets it.
 */
final class AsciidoctorAttributes {
    private static final String PLUGIN = "org.asciidoctor:asciidoctor-maven-plugin";

    private static final String SITE_PLUGIN = "org.apache.maven.plugins:maven-site-plugin";

    private AsciidoctorAttributes() {}

    /** Returns the attributes in a mutable map, which is empty if the pom configures neither plugin for AsciiDoc. */
    static Map<String, String> fromPom(MavenProject project) {
        Map<String, String> attributes = new HashMap<>();
        Plugin plugin = project.getPlugin(PLUGIN);
        Optional<Xpp3Dom> siteConfiguration = Optional.ofNullable(project.getPlugin(SITE_PLUGIN))
                .map(Plugin::getConfiguration)
                .map(config -> config instanceof Xpp3Dom dom ? dom.getChild("asciidoc") : null);
        if (plugin == null && siteConfiguration.isEmpty()) {
            return attributes;
        }
        project.getProperties()
                .forEach((name, value) -> attributes.put(name.toString().replace('.', '-'), value.toString()));
        siteConfiguration.ifPresent(configuration -> addConfigured(configuration, attributes));
        if (plugin != null) {
            addConfigured(preferredConfiguration(plugin), attributes);
        }
        return attributes;
    }

    private static void addConfigured(Xpp3Dom configuration, Map<String, String> attributes) {
        Stream.ofNullable(configuration.getChild("attributes"))
                .flatMap(list -> Stream.of(list.getChildren()))
                .forEach(attribute -> {
                    String value = requireNonNullElse(attribute.getValue(), "true");
                    put(
                            attributes,
                            attribute.getName() + (value.equals("false") ? "!" : ""),
                            value.equals("true") || value.equals("false") ? "" : value);
                });
        childText(configuration, "attributesChain").stream()
                .forEach(chain -> putAll(attributes, List.of(chain.split("\\s++", 0))));
        Stream.of("backend", "doctype")
                .forEach(name -> childText(configuration, name).ifPresent(value -> put(attributes, name, value)));
    }

    /** Sets attributes from items such as {@code name=value}. */
    static void putAll(Map<String, String> attributes, List<String> items) {
        SettingText.entries(items).forEach((name, value) -> put(attributes, name, value));
    }

    /**
     * Sets an attribute, replacing any earlier entry for it, including {@code name!} (unset) and {@code name@} (soft
     * set).
     */
    static void put(Map<String, String> attributes, String name, String value) {
        attributes.keySet().removeIf(other -> withoutModifiers(other).equals(withoutModifiers(name)));
        attributes.put(name, value);
    }

    /**
     * Returns the configuration of the first execution with an HTML backend, because links can run commands only in
     * HTML. Falls back to the first execution, or to the plugin's own configuration if it has no executions.
     */
    private static Xpp3Dom preferredConfiguration(Plugin plugin) {
        return Stream.concat(
                        plugin.getExecutions().stream().map(PluginExecution::getConfiguration),
                        Stream.of(plugin.getConfiguration()))
                .map(config -> config instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration"))
                .limit(Math.max(1, plugin.getExecutions().size()))
                .min(Comparator.comparing(
                        config -> !childText(config, "backend").orElse("html").contains("html")))
                .orElseThrow();
    }

    private static Optional<String> childText(Xpp3Dom configuration, String name) {
        return Optional.ofNullable(configuration.getChild(name)).map(Xpp3Dom::getValue);
    }

    private static String withoutModifiers(String name) {
        return name.replace("!", "").replace("@", "");
    }
}

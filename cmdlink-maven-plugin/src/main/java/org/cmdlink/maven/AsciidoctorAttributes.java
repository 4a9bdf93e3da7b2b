package org.cmdlink.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The AsciiDoc attributes that a pom gives asciidoctor-maven-plugin or the site's AsciiDoc, as those pass them on. */
final class AsciidoctorAttributes {
    private static final String PLUGIN = "org.asciidoctor:asciidoctor-maven-plugin";

    private static final String SITE_PLUGIN = "org.apache.maven.plugins:maven-site-plugin";

    private AsciidoctorAttributes() {}

    /** None if the pom configures neither. */
    static Map<String, String> of(MavenProject project) {
        Map<String, String> attributes = new HashMap<>();
        Plugin plugin = project.getPlugin(PLUGIN);
        Optional<Xpp3Dom> ofSite = Optional.ofNullable(project.getPlugin(SITE_PLUGIN))
                .map(Plugin::getConfiguration)
                .map(given -> given instanceof Xpp3Dom dom ? dom.getChild("asciidoc") : null);
        if (plugin == null && ofSite.isEmpty()) {
            return attributes;
        }
        project.getProperties()
                .forEach((name, value) -> attributes.put(name.toString().replace('.', '-'), value.toString()));
        ofSite.ifPresent(configuration -> add(configuration, attributes));
        if (plugin != null) {
            add(configuration(plugin), attributes);
        }
        return attributes;
    }

    private static void add(Xpp3Dom configuration, Map<String, String> attributes) {
        Stream.ofNullable(configuration.getChild("attributes"))
                .flatMap(list -> Stream.of(list.getChildren()))
                .forEach(attribute -> {
                    String value = requireNonNullElse(attribute.getValue(), "true");
                    put(
                            attributes,
                            attribute.getName() + (value.equals("false") ? "!" : ""),
                            value.equals("true") || value.equals("false") ? "" : value);
                });
        text(configuration, "attributesChain").stream()
                .flatMap(chain -> Stream.of(chain.split("\\s++", 0)))
                .forEach(pair -> put(attributes, pair));
        Stream.of("backend", "doctype")
                .forEach(name -> text(configuration, name).ifPresent(value -> put(attributes, name, value)));
    }

    /** Takes {@code name=value}, or a name alone. */
    static void put(Map<String, String> attributes, String pair) {
        String[] halves = pair.split("=", 2);
        put(attributes, halves[0].strip(), halves.length == 1 ? "" : halves[1]);
    }

    /** Replaces whatever was said of the attribute, be it with the marks that unset or soften one. */
    static void put(Map<String, String> attributes, String name, String value) {
        attributes.keySet().removeIf(other -> bare(other).equals(bare(name)));
        attributes.put(name, value);
    }

    /** That of the first execution which makes web pages, since only there can a link run a command. */
    private static Xpp3Dom configuration(Plugin plugin) {
        return Stream.concat(
                        plugin.getExecutions().stream().map(PluginExecution::getConfiguration),
                        Stream.of(plugin.getConfiguration()))
                .map(given -> given instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration"))
                .limit(Math.max(1, plugin.getExecutions().size()))
                .min(Comparator.comparing(
                        given -> !text(given, "backend").orElse("html").contains("html")))
                .orElseThrow();
    }

    private static Optional<String> text(Xpp3Dom configuration, String name) {
        return Optional.ofNullable(configuration.getChild(name)).map(Xpp3Dom::getValue);
    }

    private static String bare(String name) {
        return name.replace("!", "").replace("@", "");
    }
}

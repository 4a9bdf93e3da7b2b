package org.cmdlink.internal.site.antora;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/** One component. Only its pages and its navigation are documents; partials and examples count where they are included. */
final class AntoraSite implements Site {
    private static final Pattern PLAYBOOK = Pattern.compile("(?:.*playbook.*|site)\\.ya?ml");
    private static final Map<String, String> OWN_ATTRIBUTES = Map.of(
            "env",
            "site@",
            "env-site",
            "@",
            "site-gen",
            "antora@",
            "site-gen-antora",
            "@",
            "icons",
            "font@",
            "sectanchors",
            "@",
            "source-highlighter",
            "highlight.js@",
            "attribute-missing",
            "warn@",
            "partialsdir",
            "partial$",
            "examplesdir",
            "example$");

    private final Component own;
    private final SiteFiles files;
    private final List<Component> components;
    private final GeneratorHook hook;
    private final Map<String, String> attributes = new HashMap<>(OWN_ATTRIBUTES);

    AntoraSite(Component own, SiteFiles files) {
        this.own = own;
        this.files = files;
        components = Stream.concat(
                        Stream.of(own),
                        sound(Component.DESCRIPTOR::equals)
                                .map(file -> new Component(requireNonNull(file.getParent()), files.yaml(file))))
                .toList();
        List<Source> playbooks = sound(PLAYBOOK.asMatchPredicate())
                .filter(file -> !files.yaml(file).get("content").members().isEmpty())
                .flatMap(file -> files.read(file).stream())
                .toList();
        Json playbook = playbooks.stream()
                .findFirst()
                .map(source -> files.yaml(source.path()))
                .orElse(Json.Literal.ABSENT);
        hook = GeneratorHook.of(
                AntoraSite.class,
                "cmdlink-antora.cjs",
                playbooks.stream()
                        .findFirst()
                        .map(Source::path)
                        .orElse(files.project().folder().resolve("antora-playbook.yml")),
                playbooks.stream().map(Source::text).collect(Collectors.joining()),
                output -> "antora: {extensions: [./" + output + "/cmdlink-antora.cjs]}");
        Stream.of("title", "url")
                .forEach(key -> playbook.get("site")
                        .get(key)
                        .string()
                        .ifPresent(value -> attributes.put("site-" + key, value + "@")));
        // The playbook wins, unless it marks an attribute as one that may be changed.
        Stream.of(playbook, own.descriptor())
                .forEach(
                        file -> file.get("asciidoc").get("attributes").members().forEach(this::set));
        attributes.put("page-component-name", own.name());
        attributes.put(
                "page-component-title", own.descriptor().get("title").string().orElse(own.name()));
        Stream.of("page-version", "page-component-version").forEach(name -> attributes.put(name, own.version()));
    }

    @Override
    public Path folder() {
        return own.modules();
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        String module = own.moduleOf(file).orElse("");
        if (isPage(file) || own.descriptor().get("nav").strings().contains(PathText.relative(own.folder(), file))) {
            return Optional.of((source, context) -> {
                Map<String, String> all = new HashMap<>(attributes);
                all.put("page-module", module);
                all.putAll(context.attributes());
                return new AsciiDocMarkup()
                        .read(
                                source,
                                new ReadContext(
                                        context.linkFilter(),
                                        context.includeResolver().resolvingBy(this::included),
                                        all));
            });
        }
        return !module.isEmpty() && file.startsWith(own.family(module, "attachment"))
                ? files.unchanged(file, hook)
                : Optional.empty();
    }

    @Override
    public PageResolver pages() {
        return new AntoraPageResolver(this, files.project());
    }

    @Override
    public void publish(RewriteOutput output) {
        output.fileReferences(this)
                .filter(output::showsRewritten)
                .forEach(
                        mention -> output.warn(
                                mention.file(),
                                "a page shows this file as code, but Antora holds it only once, with its links rewritten; show a copy from 'examples'"));
        output.add(hook, this);
    }

    /** The component that a file is in. */
    Component componentOf(Path file) {
        return components.stream()
                .filter(component -> file.startsWith(component.modules()))
                .findFirst()
                .orElse(own);
    }

    /** A page whose name or folder starts with an underscore is not published. */
    boolean isPage(Path file) {
        Component component = componentOf(file);
        return component
                .moduleOf(file)
                .map(module -> component.family(module, "page"))
                .filter(file::startsWith)
                .filter(pages -> PathText.relative(pages, file).matches("(?!(?:.*/)?[_.]).*\\.adoc"))
                .isPresent();
    }

    /** The folder that an id's path starts from, as seen from a file. Empty if its component is not in this project. */
    Optional<Path> folderOf(ResourceId id, Path from) {
        Component here = componentOf(from);
        String name = id.component().isEmpty() ? here.name() : id.component();
        return Stream.concat(Stream.of(here), components.stream())
                .filter(component -> component.name().equals(name)
                        && (id.version().isEmpty() || id.version().equals(component.version())))
                .findFirst()
                .map(component -> component.family(
                        id.module().isEmpty() ? here.moduleOf(from).orElse("ROOT") : id.module(),
                        id.family().isEmpty() ? "page" : id.family()));
    }

    private Path included(Source from, String target) {
        ResourceId id = ResourceId.parse(target);
        if (id.isOnlyPath()) {
            return PathText.resolve(from.folder(), target);
        }
        Path family = folderOf(id, from.path())
                .orElseThrow(() -> new InvalidPathException(target, "its component is elsewhere"));
        // After "./", the path starts as deep in its family as the including file lies in its own.
        int depth = componentOf(from.path()).modules().getNameCount() + 2;
        Path start = id.path().startsWith("./") && from.folder().getNameCount() > depth
                ? family.resolve(from.folder().subpath(depth, from.folder().getNameCount()))
                : family;
        return PathText.resolve(start, id.path().replaceFirst("^/++", ""));
    }

    private void set(String name, Json value) {
        String earlier = attributes.containsKey(name + "!") ? attributes.get(name + "!") : attributes.get(name);
        if (earlier == null || earlier.endsWith("@")) {
            boolean unset = value.compact().equals("null") || value.compact().equals("false");
            attributes.remove(unset ? name : name + "!");
            attributes.put(
                    unset ? name + "!" : name,
                    value.string().orElse(value.compact().equals("false") ? "@" : unset ? "" : value.compact()));
        }
    }

    /** The project's files of some names, less those that are broken. */
    private Stream<Path> sound(Predicate<String> names) {
        return files.all().stream()
                .filter(file -> names.test(String.valueOf(file.getFileName())))
                .filter(file -> !files.yaml(file).members().isEmpty());
    }
}

package org.cmdlink.internal.markup.asciidoc;

import static java.util.Map.entry;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of an AsciiDoc document. Entries such as {@code :name: value} change them while the document is read.
 *
 * <p>Mirrors {@code Asciidoctor::Parser.store_attribute} and {@code Asciidoctor::Document#set_attribute} in Asciidoctor
 * 2.0.26.
 */
final class DocumentAttributes implements AttributeScope {
    /**
     * The built-in references that expand to fixed characters, but are not attributes ({@code INTRINSIC_ATTRIBUTES}).
     */
    static final Map<String, String> CHARACTER_REFERENCES = Map.ofEntries(
            entry("amp", "&"),
            entry("apos", "'"),
            entry("asterisk", "*"),
            entry("backslash", "\\"),
            entry("backtick", "`"),
            entry("blank", ""),
            entry("brvbar", "¦"),
            entry("caret", "^"),
            entry("cpp", "C++"),
            entry("deg", "°"),
            entry("empty", ""),
            entry("endsb", "]"),
            entry("gt", ">"),
            entry("ldquo", "“"),
            entry("lsquo", "‘"),
            entry("lt", "<"),
            entry("nbsp", "\u00A0"),
            entry("plus", "+"),
            entry("pp", "++"),
            entry("quot", "\""),
            entry("rdquo", "”"),
            entry("rsquo", "’"),
            entry("sp", " "),
            entry("startsb", "["),
            entry("tilde", "~"),
            entry("two-colons", "::"),
            entry("two-semicolons", ";;"),
            entry("vbar", "|"),
            entry("wj", "\u2060"),
            entry("zwsp", "\u200B"));

    /** The attributes that Asciidoctor sets for every backend, as a list of {@code name} and {@code name=value}. */
    private static final String DEFAULTS =
            "asciidoctor,asciidoctor-version=2.0,doctype=article,max-include-depth=64,prewrap,sectids,"
                    + "attribute-missing=skip,attribute-undefined=drop-line,stylesdir=.,iconsdir=./images/icons,toc-placement=auto,"
                    + "appendix-caption=Appendix,appendix-refsig=Appendix,caution-caption=Caution,chapter-refsig=Chapter,"
                    + "example-caption=Example,figure-caption=Figure,important-caption=Important,last-update-label=Last updated,"
                    + "note-caption=Note,part-refsig=Part,section-refsig=Section,table-caption=Table,tip-caption=Tip,"
                    + "toc-title=Table of Contents,untitled-label=Untitled,version-label=Version,warning-caption=Warning";

    private static final Map<String, String> LEGACY_NAMES =
            Map.of("numbered", "sectnums", "hardbreaks", "hardbreaks-option");

    private static final Pattern PASS_MACRO = Pattern.compile("pass:([a-z,-]*+)\\[(.*)]", Pattern.DOTALL);
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\w-]", Pattern.UNICODE_CHARACTER_CLASS);

    private final @Nullable DocumentAttributes parent;
    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> locked = new HashSet<>();

    /** Asciidoctor converts headings while it parses, and all other text later, so they count separately. */
    final Counters headingCounters;

    final Counters textCounters;

    private DocumentAttributes(@Nullable DocumentAttributes parent) {
        this.parent = parent;
        headingCounters = parent == null ? new Counters() : parent.headingCounters;
        textCounters = parent == null ? new Counters() : parent.textCounters;
    }

    /**
     * Creates a document's initial attributes. The document can't change an external attribute unless its name or value
     * ends with {@code @}. A {@code !} in the name unsets the attribute.
     */
    static DocumentAttributes of(Source source, Map<String, String> external) {
        DocumentAttributes attributes = new DocumentAttributes(null);
        // If the attributes come from a running Asciidoctor, they already include its defaults.
        boolean complete = external.containsKey("asciidoctor");
        if (!complete) {
            attributes.setDefaults(source);
        }

        external.forEach((key, value) -> {
            String name = normalizeName(key);
            boolean soft = key.endsWith("@") || value.endsWith("@");
            attributes.set(name, value.endsWith("@") ? value.substring(0, value.length() - 1) : value);
            if (key.contains("!")) {
                attributes.values.remove(name);
            }
            if (!soft) {
                attributes.locked.add(name);
            }
        });
        if (!complete) {
            attributes.setBackend(attributes.isSet("backend") ? attributes.text("backend") : "html5");
            BackendAttributes.flags(attributes).forEach(flag -> attributes.set(flag, ""));
        }
        return attributes;
    }

    private void setDefaults(Source source) {
        for (String setting : DEFAULTS.split(",", -1)) {
            String[] nameAndValue = setting.split("=", 2);
            set(nameAndValue[0], nameAndValue.length == 1 ? "" : nameAndValue[1]);
        }
        String file = String.valueOf(source.path().getFileName());
        int dot = file.contains(".") ? file.lastIndexOf('.') : file.length();
        set("docfile", PathText.withSlashes(source.path()));
        set("docdir", PathText.withSlashes(source.folder()));
        set("docname", file.substring(0, dot));
        set("docfilesuffix", file.substring(dot));
    }

    /**
     * Returns the attributes for a document in a table cell. That document can't change inherited attributes, and its
     * own are not visible outside it.
     */
    DocumentAttributes nested() {
        return new DocumentAttributes(this);
    }

    @Override
    public @Nullable Value get(String name) {
        Value value = values.get(name);
        return value == null && parent != null ? parent.get(name) : value;
    }

    void set(String name, String text) {
        if (!locked.contains(name)) {
            values.put(name, new Value(text, null));
        }
    }

    /** Sets the attributes that a header line implies, except those that are already set. */
    void setIfAbsent(Map<String, String> implied) {
        implied.forEach((name, text) -> values.putIfAbsent(name, new Value(text, null)));
    }

    /** Applies an attribute entry. The key is the text between the colons, such as {@code name} or {@code name!}. */
    void define(String key, MappedText rawValue, EscapeContext escapes) {
        String name = normalizeName(key);
        if (locked.contains(name) || (parent != null && parent.isSet(name))) {
            return;
        }
        headingCounters.reset(name);
        textCounters.reset(name);
        if (key.startsWith("!") || key.endsWith("!")) {
            values.remove(name);
            return;
        }
        Matcher pass = PASS_MACRO.matcher(rawValue.text());
        boolean isPassMacro = pass.matches();
        Set<Substitution> subs = isPassMacro
                ? Substitution.forPassMacro(pass.group(1))
                : EnumSet.of(Substitution.SPECIAL_CHARACTERS, Substitution.ATTRIBUTES);
        MappedText content = isPassMacro ? rawValue.slice(pass.start(2), pass.end(2)) : rawValue;
        // The substitutions that run after attribute expansion still apply to the value where it is referenced.
        subs.addAll(List.of(Substitution.REPLACEMENTS, Substitution.MACROS));
        InlineText definition = new InlineText(content, subs, snapshot(content.text()), escapes, true);
        store(name, new Value(definition.expand(content.text()).text(), definition));
    }

    private void store(String name, Value value) {
        if (name.equals("doctype") || name.equals("backend")) {
            BackendAttributes.flags(this).forEach(values::remove);
            values.put(name, value);
            if (name.equals("backend")) {
                setBackend(value.text());
            }
            BackendAttributes.flags(this).forEach(flag -> set(flag, ""));
        } else if (name.equals("leveloffset") && value.text().matches("[-+].*")) {
            set(name, String.valueOf(number(name) + AttributeScope.parseIntOrZero(value.text())));
        } else {
            values.put(name, value);
        }
    }

    private void setBackend(String backend) {
        Map<String, String> derived = BackendAttributes.forBackend(backend);
        derived.forEach(this::set);
        values.put("backend", new Value(derived.getOrDefault("backend", backend), null));
    }

    /** Returns a scope with the current values of the attributes that this text refers to, or that change its syntax. */
    private AttributeScope snapshot(String rawValue) {
        Map<String, Value> used = new HashMap<>();
        List.of("experimental", "compat-mode").forEach(name -> used.computeIfAbsent(name, this::get));
        REFERENCE
                .matcher(rawValue)
                .results()
                .map(reference -> reference.group(2).toLowerCase(Locale.ROOT))
                .forEach(name -> used.computeIfAbsent(name, this::get));
        return used::get;
    }

    private static String normalizeName(String key) {
        String name = NOT_IN_NAME.matcher(key).replaceAll("").toLowerCase(Locale.ROOT);
        return LEGACY_NAMES.getOrDefault(name, name);
    }
}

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
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A document's attributes, which its entries change as it is read. */
final class Attributes implements Scope {
    /** The references that stand for a character, without being attributes. */
    static final Map<String, String> CHARACTERS = Map.ofEntries(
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

    /** What Asciidoctor sets itself when it converts an article to HTML. */
    private static final String CONVERTER = "asciidoctor asciidoctor-version=2.0 backend=html5 backend-html5"
            + " basebackend=html basebackend-html doctype=article doctype-article filetype=html filetype-html"
            + " outfilesuffix=.html sectids";

    private static final Pattern PASS = Pattern.compile("pass:([a-z,-]*+)\\[(.*)]", Pattern.DOTALL);
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\w-]", Pattern.UNICODE_CHARACTER_CLASS);

    private final @Nullable Attributes parent;
    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> locked = new HashSet<>();

    private Attributes(@Nullable Attributes parent) {
        this.parent = parent;
    }

    /** Attributes from outside win over the document's, unless marked with {@code @}. A {@code !} unsets one. */
    static Attributes of(Source source, Map<String, String> outside) {
        Attributes attributes = new Attributes(null);
        // A converter that says what it is gives these itself.
        for (String setting : outside.containsKey("asciidoctor") ? new String[0] : CONVERTER.split(" ", -1)) {
            String[] halves = setting.split("=", 2);
            attributes.set(halves[0], halves.length == 1 ? "" : halves[1]);
        }
        String file = String.valueOf(source.path().getFileName());
        int dot = file.contains(".") ? file.lastIndexOf('.') : file.length();
        attributes.set("docfile", source.path().toString());
        attributes.set("docdir", source.folder().toString());
        attributes.set("docname", file.substring(0, dot));
        attributes.set("docfilesuffix", file.substring(dot));
        outside.forEach((key, value) -> {
            String name = nameOf(key);
            boolean soft = key.endsWith("@") || value.endsWith("@");
            attributes.set(name, value.endsWith("@") ? value.substring(0, value.length() - 1) : value);
            if (key.contains("!")) {
                attributes.values.remove(name);
            }
            if (!soft) {
                attributes.locked.add(name);
            }
        });
        return attributes;
    }

    /** For a document in a table cell. It can't change what it inherits, and its own attributes stay in it. */
    Attributes nested() {
        return new Attributes(this);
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

    /** Takes an entry. The key is what stands between the colons. */
    void define(String key, Excerpt typed, Cell cell) {
        String name = nameOf(key);
        if (locked.contains(name) || (parent != null && parent.isSet(name))) {
            return;
        }
        if (key.startsWith("!") || key.endsWith("!")) {
            values.remove(name);
            return;
        }
        Matcher pass = PASS.matcher(typed.text());
        boolean passed = pass.matches();
        Set<Sub> subs = passed ? Sub.inline(pass.group(1)) : EnumSet.of(Sub.SPECIAL_CHARACTERS, Sub.ATTRIBUTES);
        Excerpt content = passed ? typed.part(pass.start(2), pass.end(2)) : typed;
        // Where the value is used, the substitutions that follow the attributes' own still reach it.
        subs.addAll(List.of(Sub.REPLACEMENTS, Sub.MACROS));
        Text definition = new Text(content, subs, snapshot(content.text()), cell, true);
        values.put(name, new Value(definition.expand(content.text()).text(), definition));
    }

    /** The attributes that a value refers to, as they are now. */
    private Scope snapshot(String typed) {
        Map<String, Value> used = new HashMap<>();
        REFERENCE
                .matcher(typed)
                .results()
                .map(reference -> reference.group(2).toLowerCase(Locale.ROOT))
                .forEach(name -> used.computeIfAbsent(name, this::get));
        return used::get;
    }

    private static String nameOf(String key) {
        return NOT_IN_NAME.matcher(key).replaceAll("").toLowerCase(Locale.ROOT);
    }
}

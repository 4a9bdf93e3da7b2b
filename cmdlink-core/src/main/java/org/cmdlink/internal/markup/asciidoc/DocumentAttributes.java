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
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A document's attributes, which its entries change as it is read. */
final class DocumentAttributes implements Scope {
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

    /** What Asciidoctor sets itself, whatever it converts to. */
    private static final String CONVERTER =
            "asciidoctor,asciidoctor-version=2.0,doctype=article,max-include-depth=64,prewrap,sectids,"
                    + "attribute-missing=skip,attribute-undefined=drop-line,stylesdir=.,iconsdir=./images/icons,toc-placement=auto,"
                    + "appendix-caption=Appendix,appendix-refsig=Appendix,caution-caption=Caution,chapter-refsig=Chapter,"
                    + "example-caption=Example,figure-caption=Figure,important-caption=Important,last-update-label=Last updated,"
                    + "note-caption=Note,part-refsig=Part,section-refsig=Section,table-caption=Table,tip-caption=Tip,"
                    + "toc-title=Table of Contents,untitled-label=Untitled,version-label=Version,warning-caption=Warning";

    private static final Map<String, String> OLD_NAMES =
            Map.of("numbered", "sectnums", "hardbreaks", "hardbreaks-option");

    private static final Pattern PASS = Pattern.compile("pass:([a-z,-]*+)\\[(.*)]", Pattern.DOTALL);
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\w-]", Pattern.UNICODE_CHARACTER_CLASS);

    private final @Nullable DocumentAttributes parent;
    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> locked = new HashSet<>();

    private DocumentAttributes(@Nullable DocumentAttributes parent) {
        this.parent = parent;
    }

    /** Attributes from outside win over the document's, unless marked with {@code @}. A {@code !} unsets one. */
    static DocumentAttributes of(Source source, Map<String, String> outside) {
        DocumentAttributes attributes = new DocumentAttributes(null);
        // A converter that says what it is gives these itself.
        boolean complete = outside.containsKey("asciidoctor");
        if (!complete) {
            attributes.setDefaults(source);
        }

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
        if (!complete) {
            attributes.chooseBackend(attributes.isSet("backend") ? attributes.text("backend") : "html5");
            BackendAttributes.flags(attributes).forEach(flag -> attributes.set(flag, ""));
        }
        return attributes;
    }

    private void setDefaults(Source source) {
        for (String setting : CONVERTER.split(",", -1)) {
            String[] halves = setting.split("=", 2);
            set(halves[0], halves.length == 1 ? "" : halves[1]);
        }
        String file = String.valueOf(source.path().getFileName());
        int dot = file.contains(".") ? file.lastIndexOf('.') : file.length();
        set("docfile", source.path().toString());
        set("docdir", source.folder().toString());
        set("docname", file.substring(0, dot));
        set("docfilesuffix", file.substring(dot));
    }

    /** For a document in a table cell. It can't change what it inherits, and its own attributes stay in it. */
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

    /** Sets what a header's line says, unless an entry has said otherwise. */
    void assume(Map<String, String> implied) {
        implied.forEach((name, text) -> values.putIfAbsent(name, new Value(text, null)));
    }

    /** Takes an entry. The key is what stands between the colons. */
    void define(String key, MappedText typed, Cell cell) {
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
        MappedText content = passed ? typed.slice(pass.start(2), pass.end(2)) : typed;
        // Where the value is used, the substitutions that follow the attributes' own still reach it.
        subs.addAll(List.of(Sub.REPLACEMENTS, Sub.MACROS));
        Text definition = new Text(content, subs, snapshot(content.text()), cell, true);
        store(name, new Value(definition.expand(content.text()).text(), definition));
    }

    private void store(String name, Value value) {
        if (name.equals("doctype") || name.equals("backend")) {
            BackendAttributes.flags(this).forEach(values::remove);
            values.put(name, value);
            if (name.equals("backend")) {
                chooseBackend(value.text());
            }
            BackendAttributes.flags(this).forEach(flag -> set(flag, ""));
        } else if (name.equals("leveloffset") && value.text().matches("[-+].*")) {
            set(name, String.valueOf(number(name) + Scope.numberIn(value.text())));
        } else {
            values.put(name, value);
        }
    }

    private void chooseBackend(String backend) {
        Map<String, String> traits = BackendAttributes.traits(backend);
        traits.forEach(this::set);
        values.put("backend", new Value(traits.getOrDefault("backend", backend), null));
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
        String name = NOT_IN_NAME.matcher(key).replaceAll("").toLowerCase(Locale.ROOT);
        return OLD_NAMES.getOrDefault(name, name);
    }
}

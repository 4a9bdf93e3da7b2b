package org.cmdlink.internal.host.vscode.code;

/** What an extension's code does with a string that equals a command's id. */
enum Role {
    /** It is passed to {@code registerCommand} or a function like it. */
    REGISTRATION,
    /** It goes somewhere that cmdlink can't follow, so it may be registered there. */
    UNCLEAR,
    /** It is passed to {@code executeCommand}. */
    CALL,
    /** It names the command of a link, a tree item, a code lens or a status bar item, or is in {@code enabledCommands}. */
    USE,
    /** It is compared, shown in a message, or is a type. */
    MENTION,
    /** It is a part of a longer id. */
    PART,
    /** It is the id of another kind of thing, such as a setting, a view or a context key. */
    OTHER_KIND;

    /** Returns whether a string in this role counts as a registration. A false error would be worse than a miss. */
    boolean mayRegister() {
        return this == REGISTRATION || this == UNCLEAR;
    }
}

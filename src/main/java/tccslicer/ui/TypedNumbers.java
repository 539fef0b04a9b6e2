package tccslicer.ui;

import tccslicer.text.Problem;

/** Reads the numbers that the user types into dialogs. */
public final class TypedNumbers {
    private TypedNumbers() {}

    public static int count(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw Problem.error("Type a number from 1 to 999999999.");
        }
        return Integer.parseInt(text);
    }

    /** Reads a number with a decimal point or comma. Any other text gives 0, which the caller's range refuses. */
    public static double decimal(String text, int wholeDigits) {
        return text.matches("\\d{1," + wholeDigits + "}([.,]\\d{1,3})?")
                ? Double.parseDouble(text.replace(',', '.'))
                : 0;
    }
}

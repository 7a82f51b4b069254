package tadpole.vm.compiler.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.symbol.Constant;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.UnaryOperator;
import tadpole.vm.image.StoredNumber;

/** Applies operators to constants. A null result leaves the operation to the running program. */
final class ConstantOperators {
    /** The least precision of an integer in BigNumber arithmetic. */
    private static final int INTEGER_DIGITS = 10;

    /** Beyond this, a number is written with an exponent rather than padded with zeros. */
    private static final int MOST_PADDING = 100;

    private final Diagnostics diagnostics;

    /** Integers that outgrew 32 bits. Unlike other BigNumbers they divide as integers, and turn back when they fit. */
    private final Set<Constant> wideIntegers = Collections.newSetFromMap(new IdentityHashMap<>(2));

    ConstantOperators(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static Constant truth(boolean value) {
        return value ? Constant.TRUE : Constant.NIL;
    }

    static boolean isTrue(Constant value) {
        BigDecimal number = numberOf(value);
        return number == null ? !(value instanceof Constant.Nil) : number.signum() != 0;
    }

    /** What the value adds to a string; null if that is not settled until run time. */
    static @Nullable String textOf(Constant value) {
        if (value instanceof Constant.Text text) {
            return text.value();
        }
        BigDecimal number = numberOf(value);
        if (number != null) {
            return Math.abs(number.scale()) > MOST_PADDING ? null : number.toPlainString();
        }
        return value instanceof Constant.True ? "true" : null;
    }

    static boolean contains(List<Constant> values, Constant wanted) {
        for (Constant value : values) {
            if (areEqual(value, wanted)) {
                return true;
            }
        }
        return false;
    }

    private static boolean areEqual(Constant left, Constant right) {
        if (left instanceof Constant.ListOf first && right instanceof Constant.ListOf second) {
            boolean equal = first.elements().size() == second.elements().size();
            for (int i = 0; equal && i < first.elements().size(); i++) {
                equal = areEqual(first.elements().get(i), second.elements().get(i));
            }
            return equal;
        }
        BigDecimal first = numberOf(left);
        BigDecimal second = numberOf(right);
        return (first != null && second != null) ? first.compareTo(second) == 0 : left.equals(right);
    }

    private static @Nullable BigDecimal numberOf(Constant value) {
        if (value instanceof Constant.Int integer) {
            return BigDecimal.valueOf(integer.value());
        }
        return value instanceof Constant.BigNumber number ? number.value().decimal() : null;
    }

    boolean isWideInteger(Constant value) {
        return wideIntegers.contains(value);
    }

    private boolean isInteger(Constant value) {
        return value instanceof Constant.Int || isWideInteger(value);
    }

    Constant literal(String text, SourceRange range) {
        Constant value = bigNumber(StoredNumber.parse(text), range);
        if (value instanceof Constant.BigNumber && text.chars().allMatch(Character::isDigit)) {
            wideIntegers.add(value);
        }
        return value;
    }

    private Constant bigNumber(StoredNumber number, SourceRange range) {
        return number.fits() ? new Constant.BigNumber(number) : fault(range, "this number is out of BigNumber's range");
    }

    private Constant integer(BigDecimal whole, SourceRange range) {
        if (whole.toBigInteger().bitLength() < Integer.SIZE) {
            return new Constant.Int(whole.intValue());
        }
        Constant value = withOwnPrecision(whole, range);
        wideIntegers.add(value);
        return value;
    }

    /** As in t3make, a result's precision is the count of the digits that it takes to write it. */
    private Constant withOwnPrecision(BigDecimal number, SourceRange range) {
        BigDecimal written = number.stripTrailingZeros();
        if (written.scale() < 0 && written.scale() >= -MOST_PADDING) {
            written = written.setScale(0, RoundingMode.UNNECESSARY);
        }
        return bigNumber(StoredNumber.of(written, Math.min(written.precision(), StoredNumber.MOST_DIGITS)), range);
    }

    @Nullable
    Constant unary(UnaryOperator operator, Constant value, SourceRange range) {
        BigDecimal number = numberOf(value);
        if (operator == UnaryOperator.NOT) {
            return truth(!isTrue(value));
        } else if (operator == UnaryOperator.BIT_NOT && value instanceof Constant.Int integer) {
            return new Constant.Int(~integer.value());
        } else if (operator == UnaryOperator.PLUS && number != null) {
            return value;
        } else if (operator == UnaryOperator.NEGATE && number != null) {
            return isInteger(value)
                    ? integer(number.negate(), range)
                    : new Constant.BigNumber(StoredNumber.of(number.negate(), precisionOf(value, number)));
        }
        return unsuited(operator.symbol(), value, range);
    }

    @Nullable
    Constant binary(BinaryOperator operator, Constant left, Constant right, SourceRange range) {
        return switch (operator) {
            case EQUAL, NOT_EQUAL -> truth(areEqual(left, right) == (operator == BinaryOperator.EQUAL));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> compare(operator, left, right, range);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO -> arithmetic(operator, left, right, range);
            default -> bitwise(operator, left, right, range);
        };
    }

    private @Nullable Constant compare(BinaryOperator operator, Constant left, Constant right, SourceRange range) {
        BigDecimal first = numberOf(left);
        BigDecimal second = numberOf(right);
        int order;
        if (first != null && second != null) {
            order = first.compareTo(second);
        } else if (left instanceof Constant.Text one && right instanceof Constant.Text other) {
            order = one.value().compareTo(other.value());
        } else if (left instanceof Constant.ListOf) {
            return fault(range, "lists cannot be compared with '" + operator.symbol() + "'");
        } else {
            return left instanceof Constant.EnumRef ? null : unsuited(operator.symbol(), left, range);
        }
        return truth(
                switch (operator) {
                    case LESS -> order < 0;
                    case LESS_OR_EQUAL -> order <= 0;
                    case GREATER -> order > 0;
                    default -> order >= 0;
                });
    }

    private @Nullable Constant bitwise(BinaryOperator operator, Constant left, Constant right, SourceRange range) {
        if (!(left instanceof Constant.Int first && right instanceof Constant.Int second)) {
            boolean logical = operator == BinaryOperator.XOR && (isLogical(left) || isLogical(right));
            return logical ? null : unsuited(operator.symbol(), left, range);
        }
        int bits = first.value();
        int other = second.value();
        boolean allShiftedOut = other < 0 || other >= Integer.SIZE;
        return new Constant.Int(
                switch (operator) {
                    case BIT_AND -> bits & other;
                    case BIT_OR -> bits | other;
                    case XOR -> bits ^ other;
                    case SHIFT_LEFT -> allShiftedOut ? 0 : bits << other;
                    case LOGICAL_SHIFT_RIGHT -> allShiftedOut ? 0 : bits >>> other;
                    default -> bits >> (allShiftedOut ? Integer.SIZE - 1 : other);
                });
    }

    private static boolean isLogical(Constant value) {
        return value instanceof Constant.Nil || value instanceof Constant.True;
    }

    private @Nullable Constant arithmetic(BinaryOperator operator, Constant left, Constant right, SourceRange range) {
        BigDecimal first = numberOf(left);
        BigDecimal second = numberOf(right);
        if (first == null || second == null) {
            return combine(operator, left, right, range);
        } else if (second.signum() == 0 && (operator == BinaryOperator.DIVIDE || operator == BinaryOperator.MODULO)) {
            return fault(range, "division by zero");
        }
        boolean whole = isInteger(left) && isInteger(right);
        int digits = Math.max(precisionOf(left, first), precisionOf(right, second));
        MathContext context = new MathContext(whole ? 0 : digits, RoundingMode.HALF_EVEN);
        BigDecimal result =
                switch (operator) {
                    case ADD -> first.add(second, context);
                    case SUBTRACT -> first.subtract(second, context);
                    case MULTIPLY -> first.multiply(second, context);
                    case DIVIDE -> whole ? first.divideToIntegralValue(second) : first.divide(second, context);
                    default -> first.remainder(second).round(context);
                };
        return whole ? integer(result, range) : withOwnPrecision(result, range);
    }

    private static int precisionOf(Constant value, BigDecimal number) {
        return value instanceof Constant.BigNumber big
                ? big.value().precision()
                : Math.max(INTEGER_DIGITS, number.precision());
    }

    /** Arithmetic on strings and lists. */
    private @Nullable Constant combine(BinaryOperator operator, Constant left, Constant right, SourceRange range) {
        boolean adds = operator == BinaryOperator.ADD;
        if (left instanceof Constant.ListOf list && (adds || operator == BinaryOperator.SUBTRACT)) {
            if (right instanceof Constant.ObjectRef) {
                return null; // An object may act as a list.
            }
            List<Constant> others = right instanceof Constant.ListOf more ? more.elements() : List.of(right);
            List<Constant> elements = new ArrayList<>(list.elements());
            if (adds) {
                elements.addAll(others);
            } else {
                elements.removeIf(element -> contains(others, element));
            }
            return new Constant.ListOf(elements);
        } else if (adds && (left instanceof Constant.Text || right instanceof Constant.Text)) {
            String first = left instanceof Constant.Nil ? "nil" : textOf(left);
            String second = textOf(right);
            return first == null || second == null ? null : new Constant.Text(first + second);
        }
        return unsuited(operator.symbol(), left, range);
    }

    @Nullable
    Constant element(Constant container, Constant index, SourceRange range) {
        if (!(container instanceof Constant.ListOf list)) {
            return container instanceof Constant.Text ? null : unsuited("[]", container, range);
        }
        if (!(index instanceof Constant.Int position)) {
            return index instanceof Constant.Text ? fault(range, "a list's index must be a number") : null;
        }
        int size = list.elements().size();
        return position.value() >= 1 && position.value() <= size
                ? list.elements().get(position.value() - 1)
                : fault(range, "index " + position.value() + " is outside this list, whose length is " + size);
    }

    /** An error, unless the controlling operand can overload the operator. */
    private @Nullable Constant unsuited(String operator, Constant controlling, SourceRange range) {
        return controlling instanceof Constant.ObjectRef || controlling instanceof Constant.ListOf
                ? null
                : fault(range, "'" + operator + "' cannot be applied to this kind of value");
    }

    /** Reports an error, and gives a value that raises no further ones. */
    private Constant fault(SourceRange range, String message) {
        diagnostics.error(range, message);
        return new Constant.Int(1);
    }
}

package tadpole.vm.runtime.jvm;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a {@link Helper}, which is given as a method reference. The receiver, if there is one, is the first argument.
 * There is a factory for each number of arguments, since that is what lets javac check their types.
 */
record Call<T>(Serializable helper, List<Expression<?>> arguments) implements Expression<T> {
    @Override
    public void writeTo(CodeWriter out) {
        for (Expression<?> argument : arguments) {
            argument.writeTo(out);
        }
        out.invoke(helper);
    }

    static <A, R> Call<R> call(Function1<A, R> helper, Expression<A> a) {
        return new Call<>(helper, List.of(a));
    }

    static <A, B, R> Call<R> call(Function2<A, B, R> helper, Expression<A> a, Expression<B> b) {
        return new Call<>(helper, List.of(a, b));
    }

    static <A, B, C, R> Call<R> call(Function3<A, B, C, R> helper, Expression<A> a, Expression<B> b, Expression<C> c) {
        return new Call<>(helper, List.of(a, b, c));
    }

    static <A, B, C, D, R> Call<R> call(
            Function4<A, B, C, D, R> helper, Expression<A> a, Expression<B> b, Expression<C> c, Expression<D> d) {
        return new Call<>(helper, List.of(a, b, c, d));
    }

    static <A, B, C, D, E, R> Call<R> call(
            Function5<A, B, C, D, E, R> helper,
            Expression<A> a,
            Expression<B> b,
            Expression<C> c,
            Expression<D> d,
            Expression<E> e) {
        return new Call<>(helper, List.of(a, b, c, d, e));
    }

    static <A, B, C, D, E, F, R> Call<R> call(
            Function6<A, B, C, D, E, F, R> helper,
            Expression<A> a,
            Expression<B> b,
            Expression<C> c,
            Expression<D> d,
            Expression<E> e,
            Expression<F> f) {
        return new Call<>(helper, List.of(a, b, c, d, e, f));
    }

    static <A, B, C, D, E, F, G, R> Call<R> call(
            Function7<A, B, C, D, E, F, G, R> helper,
            Expression<A> a,
            Expression<B> b,
            Expression<C> c,
            Expression<D> d,
            Expression<E> e,
            Expression<F> f,
            Expression<G> g) {
        return new Call<>(helper, List.of(a, b, c, d, e, f, g));
    }

    static <A, B, C, D, E, F, G, H, R> Call<R> call(
            Function8<A, B, C, D, E, F, G, H, R> helper,
            Expression<A> a,
            Expression<B> b,
            Expression<C> c,
            Expression<D> d,
            Expression<E> e,
            Expression<F> f,
            Expression<G> g,
            Expression<H> h) {
        return new Call<>(helper, List.of(a, b, c, d, e, f, g, h));
    }

    static <A, B> Call<Void> action(Action2<A, B> helper, Expression<A> a, Expression<B> b) {
        return new Call<>(helper, List.of(a, b));
    }

    static <A, B, C> Call<Void> action(Action3<A, B, C> helper, Expression<A> a, Expression<B> b, Expression<C> c) {
        return new Call<>(helper, List.of(a, b, c));
    }

    interface Function1<A, R> extends Serializable {
        @Nullable
        R apply(A a);
    }

    interface Function2<A, B, R> extends Serializable {
        @Nullable
        R apply(A a, B b);
    }

    interface Function3<A, B, C, R> extends Serializable {
        @Nullable
        R apply(A a, B b, C c);
    }

    interface Function4<A, B, C, D, R> extends Serializable {
        @Nullable
        R apply(A a, B b, C c, D d);
    }

    interface Function5<A, B, C, D, E, R> extends Serializable {
        @Nullable
        R apply(A a, B b, C c, D d, E e);
    }

    interface Function6<A, B, C, D, E, F, R> extends Serializable {
        @Nullable
        R apply(A a, B b, C c, D d, E e, F f);
    }

    interface Function7<A, B, C, D, E, F, G, R> extends Serializable {
        @Nullable
        R apply(A a, B b, C c, D d, E e, F f, G g);
    }

    interface Function8<A, B, C, D, E, F, G, H, R> extends Serializable {
        @Nullable
        R apply(A a, B b, C c, D d, E e, F f, G g, H h);
    }

    interface Action2<A, B> extends Serializable {
        void apply(A a, B b);
    }

    interface Action3<A, B, C> extends Serializable {
        void apply(A a, B b, C c);
    }
}

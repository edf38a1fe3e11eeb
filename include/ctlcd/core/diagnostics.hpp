// Compile errors that are short, and have no cascade.
//
// An error is a class template in ctlcd::error that holds a static_assert and takes the culprit as
// its arguments, so that the compiler prints them. A check only names one, as its `objection`,
// which is void if all is well. The call or class that the user wrote raises that before anything
// else, so that the compiler has no chain of ours to list. What was wrong then gives way to a
// placeholder, which is harmless.
#pragma once

#include <stddef.h>
#include <type_traits>

// A macro, since a function would be one more link in that chain.
#define CTLCD_RAISE(...) static_assert(sizeof(::ctlcd::detail::raised<__VA_ARGS__>) != 0, "")

namespace ctlcd {
namespace detail {

template <class T>
struct identity {
    using type = T;
};

template <class Objection>
using is_fine = std::is_same<Objection, void>;

template <class Objection>
using raised = std::conditional_t<is_fine<Objection>::value, char, Objection>;

// Just `T`. What the size was taken of is complete before it, and has raised any error of its own.
template <size_t Size, class T>
using after_completing = std::conditional_t<Size != 0, T, void>;

// The `type` of a check that also has an `objection`: for an alias, which cannot raise one itself.
template <class Checked>
using type_from =
    after_completing<sizeof(raised<typename Checked::objection>), typename Checked::type>;

// Puts off an objection until the template around it, which has a `T`, is instantiated.
template <class Objection, class T>
using later = std::conditional_t<sizeof(T*) != 0, Objection, T>;

template <bool Flag, class T>
struct flagged {};

// The type that goes with the first true flag, or void.
template <class... Flagged>
struct first_flagged : identity<void> {};

template <bool Flag, class T, class... Rest>
struct first_flagged<flagged<Flag, T>, Rest...>
    : std::conditional_t<Flag, identity<T>, first_flagged<Rest...>> {};

// Four at a time, which keeps a long script within the compiler's depth.
template <class A, class B, class C, class D, class... Rest>
struct first_flagged<flagged<false, A>, flagged<false, B>, flagged<false, C>, flagged<false, D>,
                     Rest...> : first_flagged<Rest...> {};

// The first of the flagged<is_wrong, error> whose flag is true.
template <class... Flagged>
using first_error = typename first_flagged<Flagged...>::type;

template <bool IsWrong, class Error>
using error_if = std::conditional_t<IsWrong, Error, void>;

template <class... Objections>
struct first_objection : first_flagged<flagged<!is_fine<Objections>::value, Objections>...> {};

// The first that is not void.
template <class... Objections>
using earliest = typename first_objection<Objections...>::type;

// The same for checks whose `type` is the objection. Each is made only if those before it passed.
template <class... Checks>
struct in_turn : identity<void> {};

template <class Check, class... Rest>
struct in_turn<Check, Rest...>
    : std::conditional_t<is_fine<typename Check::type>::value, in_turn<Rest...>, Check> {};

} // namespace detail
} // namespace ctlcd

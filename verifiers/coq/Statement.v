(* Every definition that the theorems of Main.v mention. To trust those theorems, read this page
   and their statements; Coq checks the rest.

   {set T} is a subset of the finite type T, #|A| the size of A, and 'I_n the type {0, ..., n-1}.
   The set operations are :&: (intersection) and :\: (difference). *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.

(* A finite simple graph. #|G| is its number of vertices. *)
Record graph := Graph {
  vertex :> finType;
  adj : rel vertex;
  adj_sym : symmetric adj;
  adj_irr : irreflexive adj
}.
Arguments adj {g}.

(* `connect adj` is the reflexive and transitive closure of adjacency. *)
Definition connected (G : graph) := forall u v : G, connect adj u v.

Definition isomorphic (G H : graph) :=
  exists2 f : G -> H, bijective f & forall u v, adj (f u) (f v) = adj u v.

(* An edge is the set of its two ends. *)
Definition edges (G : graph) : {set {set G}} := [set [set u; v] | u in G, v in G & adj u v].

(* A PED-set: a set of edges such that every other edge shares an end with exactly one of them. *)
Definition ped (G : graph) (P : {set {set G}}) :=
  (P \subset edges G) && [forall e in edges G :\: P, #|[set f in P | e :&: f != set0]| == 1].

Definition mu (G : graph) := #|[set P | ped G P]|.

(* The graph on {0, ..., n-1} in which distinct i and j are adjacent if r i j or r j i. *)
Definition link (r : rel nat) i j := (i != j) && (r i j || r j i).

Definition graph_on (n : nat) (r : rel nat) : graph.
Proof.
apply: (@Graph _ (fun i j : 'I_n => link r i j)) => [i j | i].
  by rewrite /link eq_sym orbC.
by rewrite /link eqxx.
Defined.

Definition Cycle n := graph_on n (fun i j => j == (i + 1) %% n).
Definition Complete n := graph_on n (fun _ _ => true).
Definition K23 := graph_on 5 (fun i j => (i < 2) && (2 <= j)).

(* The disjoint union. *)
Definition union_adj (G H : graph) (x y : G + H) :=
  match x, y with inl u, inl v | inr u, inr v => adj u v | _, _ => false end.

Definition union (G H : graph) : graph.
Proof.
apply: (@Graph _ (union_adj G H)) => [[] u [] v | [] u] //=.
all: by [apply: adj_sym | apply: adj_irr].
Defined.

(* For n >= 6: (n mod 3) copies of C4, and triangles on the remaining vertices. *)
Definition squares_and_triangles s t :=
  iter s (union (Cycle 4)) (iter t (union (Cycle 3)) (Complete 0)).
Definition Extremal n := squares_and_triangles (n %% 3) (n %/ 3 - n %% 3).

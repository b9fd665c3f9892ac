(* The arithmetic of the search tree. The children of a vertex are given as the list of their
   numbers of descendants, and each subtree is counted as a path. *)
From mathcomp Require Import all_ssreflect zify.
From Ped Require Import Recurrence.
Set Implicit Arguments.
Unset Strict Implicit.

(* The products a, b and c of docs/proofs/conjectures.md are those at levels 2, 1 and 0;
   o is one_of. *)
Fixpoint all_at l ms := if ms is m :: ms' then nar (l + m) * all_at l ms' else 1.
Fixpoint one_of ms :=
  if ms is m :: ms' then nar m.+2 * all_at 0 ms' + nar m * one_of ms' else 0.
Definition span ms := sumn ms + size ms.
Definition root_value ms := all_at 2 ms + one_of ms + all_at 1 ms.

Lemma all_atE (T : Type) l m (s : seq T) : all_at l (map m s) = \prod_(c <- s) nar (l + m c).
Proof. by elim: s => [|c s /= ->]; rewrite ?big_nil ?big_cons. Qed.

Lemma one_ofE (T : eqType) m (s : seq T) : uniq s ->
  one_of (map m s) = \sum_(c <- s) \prod_(u <- s) nar ((if u == c then 2 else 0) + m u).
Proof.
elim: s => [|x s IH /= /andP[xs /IH->]]; first by rewrite big_nil.
rewrite !big_cons eqxx all_atE big_distrr; congr (_ * _ + _); apply: eq_big_seq => c cs.
  by rewrite (negbTE (memPn xs c cs)).
by rewrite big_cons eq_sym (negbTE (memPn xs c cs)).
Qed.

Lemma merge_two m n :
  [/\ nar m.+2 * nar n.+2 <= nar (m + n).+3, nar m.+1 * nar n.+1 <= nar (m + n).+2,
      nar m * nar n <= nar (m + n).+1 & nar m.+2 * nar n + nar m * nar n.+2 <= nar (m + n).+3].
Proof.
by split; move: m n; apply: nine_values => // m; split=> n; rewrite ?addSn ?addnS !nar_rec; lia.
Qed.

(* Any children are dominated by a single child that has t descendants. *)
Lemma merge_all ms t : span ms = t.+1 ->
  [/\ all_at 2 ms <= nar t.+2, all_at 1 ms <= nar t.+1, all_at 0 ms <= nar t
    & one_of ms <= nar t.+2].
Proof.
elim: ms t => // m ms IH t; rewrite {1}/span /= addnS -addnA -/(span ms) => -[<-].
case: ms IH => [_ | m' ms IH]; first by rewrite /= addn0 !muln1 muln0 addn0.
have [n E] : exists n, span (m' :: ms) = n.+1 by rewrite /span /= addnS; eexists.
have [a b c o] := IH n E; have [A B C O] := merge_two m n; rewrite E addnS.
split; [apply: leq_trans A | apply: leq_trans B | apply: leq_trans C | apply: leq_trans O].
all: by rewrite ?leq_add ?leq_mul.
Qed.

Lemma path_is_best ms : 0 < size ms ->
  [/\ all_at 2 ms + all_at 0 ms <= nar (2 + span ms), one_of ms <= nar (1 + span ms),
      all_at 0 ms <= nar (1 + span ms) & all_at 1 ms <= nar (span ms)].
Proof.
move=> ms0; have [t E] : exists t, span ms = t.+1 by exists (span ms).-1; rewrite /span; lia.
by have [a b c o] := merge_all E; rewrite E add2n add1n nar_rec; split=> //;
  [apply: leq_add | apply: leq_trans c (nar_mono _); lia].
Qed.

Lemma five_legs ms : 5 <= size ms -> root_value ms < gamma (span ms).+1.
Proof.
case: ms => [|m1 [|m2 [|m3 [|m4 ms]]]] // ms0.
have [t E] : exists t, span ms = t.+1 by exists (span ms).-1; move: ms0; rewrite /span /=; lia.
pose terms := nseq 5 2 :: nseq 5 1 :: [seq set_nth 0 (nseq 5 0) i 2 | i <- iota 0 5].
have -> : (span [:: m1, m2, m3, m4 & ms]).+1 = 6 + sumn [:: m1; m2; m3; m4; t].
  by move: E; rewrite /span /=; lia.
have check : below_cycle terms 6 5 [::] by vm_compute.
apply: leq_ltn_trans (@below_cycle_sound terms 6 [:: m1; m2; m3; m4; t] check).
apply: (@leq_trans (root_value [:: m1; m2; m3; m4; t])).
  have [a b c o] := merge_all E; rewrite /root_value /= !muln1 muln0 addn0.
  by do ![apply: leq_add | rewrite leq_mul2l; apply/orP; right].
by rewrite /root_value /total_weight /= !add2n !add0n; lia.
Qed.

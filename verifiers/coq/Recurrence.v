(* Sequences with x(k+3) = x(k+2) + x(k), and inequalities between them that three values prove. *)
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

Definition recurrent (x : nat -> nat) := forall k, x k.+3 = x k.+2 + x k.

Fixpoint starting_with a b c k := if k is k'.+1 then starting_with b c (c + a) k' else a.

Lemma starting_with_rec a b c : recurrent (starting_with a b c).
Proof. by move=> k; elim: k a b c => // k IH a b c; apply: IH. Qed.

(* Narayana's sequence 1, 1, 1, 2, 3, 4, 6, ...: `nar k` is N(k-1) in docs/proofs/conjectures.md. *)
Definition nar := starting_with 1 1 1.
(* 3, 1, 1, 4, 5, 6, 10, ...: the count of the cycle from k = 3 on, by mu_Cycle. *)
Definition gamma := starting_with 3 1 1.
Arguments nar : simpl never.
Arguments gamma : simpl never.

Lemma nar_rec k : nar k.+3 = nar k.+2 + nar k.
Proof. exact: starting_with_rec. Qed.

Lemma gamma_rec k : gamma k.+3 = gamma k.+2 + gamma k.
Proof. exact: starting_with_rec. Qed.

(* The margin d is 0 for <= and 1 for <. *)
Lemma three_values d x y : recurrent x -> recurrent y ->
  all (fun k => d + x k <= y k) (iota 0 3) -> forall k, d + x k <= y k.
Proof.
move=> rx ry /and4P[? ? ? _]; elim/ltn_ind => -[|[|[|k]]] // IH.
by rewrite rx ry; have := IH k; have := IH k.+2; lia.
Qed.

Lemma nine_values (x y : nat -> nat -> nat) :
  (forall m, recurrent (x m) /\ recurrent (y m)) ->
  (forall n, recurrent (x^~ n) /\ recurrent (y^~ n)) ->
  all (fun m => all (fun n => x m n <= y m n) (iota 0 3)) (iota 0 3) -> forall m n, x m n <= y m n.
Proof.
move=> in_n in_m /allP small m n; have [rx ry] := in_m n.
apply: (@three_values 0 _ _ rx ry); apply/allP => k /small.
by have [rx' ry'] := in_n k; move/(@three_values 0 _ _ rx' ry').
Qed.

Lemma nar_mono : {homo nar : m n / m <= n}.
Proof.
apply: homo_leq => [// | ? ? ? | [|[|k]] //]; first exact: leq_trans.
by rewrite nar_rec leq_addr.
Qed.

(* A term is a list of levels l, and stands for the product of the nar (l_i + m_i). *)
Fixpoint weight (ms term : seq nat) :=
  if ms is m :: ms' then nar (head 0 term + m) * weight ms' (behead term) else 1.

Definition total_weight ms terms := sumn (map (weight ms) terms).

Lemma total_weight_rec p s terms : recurrent (fun m => total_weight (p ++ m :: s) terms).
Proof.
have weight_rec term : recurrent (fun m => weight (p ++ m :: s) term).
  move=> m; elim: p term => [|x p IH] term /=; last by rewrite IH mulnDr.
  by rewrite !addnS nar_rec mulnDl.
by move=> m; rewrite /total_weight; elim: terms => //= term terms ->; rewrite weight_rec addnACA.
Qed.

(* Tries 0, 1 and 2 for each of d more variables after those in p. *)
Fixpoint below_cycle terms k d p :=
  if d is d'.+1 then all (fun m => below_cycle terms k d' (rcons p m)) (iota 0 3)
  else total_weight p terms < gamma (k + sumn p).

Lemma below_cycle_sound terms k ms :
  below_cycle terms k (size ms) [::] -> total_weight ms terms < gamma (k + sumn ms).
Proof.
rewrite -{2 3}[ms]cat0s; elim: ms [::] => [|m ms IH] p; first by rewrite cats0.
move=> small; move: m small => + /allP small.
apply: (@three_values 1); first exact: total_weight_rec.
  by move=> m; rewrite !sumn_cat /= !(addSn, addnS) gamma_rec.
by apply/allP => m /small/IH; rewrite cat_rcons.
Qed.

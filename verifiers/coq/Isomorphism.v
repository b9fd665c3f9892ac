(* The count is the same on isomorphic graphs, and multiplies over a disjoint union. *)
From mathcomp Require Import all_ssreflect zify.
From Ped Require Import Statement WhiteSets.
Set Implicit Arguments.
Unset Strict Implicit.
Implicit Types G H K : graph.

Lemma iso_refl G : isomorphic G G.
Proof. by exists id => //; exists id. Qed.

Lemma iso_sym G H : isomorphic G H -> isomorphic H G.
Proof. by case=> f [g fK gK] fE; exists g => [| u v]; [exists f | rewrite -fE !gK]. Qed.

Lemma iso_trans H G K : isomorphic G H -> isomorphic H K -> isomorphic G K.
Proof.
by case=> f bf fE [g bg gE]; exists (g \o f) => [| u v]; [apply: bij_comp | rewrite /= gE].
Qed.

Lemma iso_card G H : isomorphic G H -> #|G| = #|H|.
Proof. by case=> f /bij_eq_card. Qed.

Lemma iso_graph_on G n r (f : nat -> G) : #|G| = n ->
  (forall i j, i < n -> j < n -> f i = f j -> i = j) ->
  (forall i j, i < n -> j < n -> adj (f i) (f j) = link r i j) -> isomorphic G (graph_on n r).
Proof.
move=> Gn inj fE; apply: iso_sym; exists (fun i : 'I_n => f i) => [| i j]; last exact: fE.
by apply: inj_card_bij => [i j E |]; [apply/val_inj/inj => /= | rewrite Gn card_ord].
Qed.

(* f maps G onto a union of components of H. *)
Lemma fits_embedded G H (f : G -> H) W v : injective f ->
  (forall u, adj (f v) (f u) = adj v u) -> (forall x, adj (f v) x -> exists u, x = f u) ->
  fits W (f v) = fits [set u | f u \in W] v.
Proof.
move=> inj fE onto.
have pull (A : {set H}) : #|nbrs (f v) :&: A| = #|nbrs v :&: [set u | f u \in A]|.
  rewrite -(card_imset _ inj); apply: eq_card => x; rewrite !inE; apply/andP/imsetP.
    by case=> /[dup] /onto[u ->] vu uA; exists u; rewrite // !inE -fE vu.
  by case=> u /[!inE] /andP[vu uA] ->; rewrite fE.
by rewrite /fits !setDE !pull inE; congr rule; apply: eq_card => u; rewrite !inE.
Qed.

Lemma mu_iso G H : isomorphic G H -> mu G = mu H.
Proof.
suff le G' H' : isomorphic G' H' -> mu H' <= mu G'.
  by move=> GH; apply/eqP; rewrite eqn_leq !le //; apply: iso_sym.
case=> f [g fK gK] fE.
rewrite !mu_allowed -(@card_imset _ _ (fun W : {set H'} => [set u | f u \in W])).
  apply/subset_leq_card/subsetP => _ /imsetP[W /[!inE] /forallP okW ->]; apply/forallP => v.
  by rewrite -fits_embedded // => [| x _]; [apply: can_inj fK | exists (g x)].
by move=> W W' /setP E; apply/setP => x; have := E (g x); rewrite !inE gK.
Qed.

Lemma card_union G H : #|union G H| = #|G| + #|H|.
Proof. exact: card_sum. Qed.

Lemma allowed_union G H (W : {set union G H}) :
  allowed W = allowed [set u | inl u \in W] && allowed [set u | inr u \in W].
Proof.
have left u : fits W (inl u) = fits [set u | inl u \in W] u.
  by apply: (@fits_embedded G (union G H) inl) => [? ? [] | | [] x] //; exists x.
have right u : fits W (inr u) = fits [set u | inr u \in W] u.
  by apply: (@fits_embedded H (union G H) inr) => [? ? [] | | [] x] //; exists x.
apply/forallP/andP => [okW | [/forallP okG /forallP okH] [] u]; rewrite ?left ?right //.
by split; apply/forallP => u; rewrite -?left -?right.
Qed.

Lemma mu_union G H : mu (union G H) = mu G * mu H.
Proof.
pose halves (W : {set union G H}) := ([set u | inl u \in W], [set u | inr u \in W]).
pose join (p : {set G} * {set H}) : {set union G H} :=
  [set x | match x with inl u => u \in p.1 | inr u => u \in p.2 end].
have bij : bijective halves.
  exists join => [W | [A B]]; first by apply/setP => -[] u; rewrite !inE.
  by congr pair; apply/setP => u; rewrite !inE.
rewrite !mu_allowed -cardsX -(on_card_preimset (onW_bij _ bij)).
by apply: eq_card => W; rewrite !inE allowed_union.
Qed.

Lemma iso_union G G' H H' :
  isomorphic G G' -> isomorphic H H' -> isomorphic (union G H) (union G' H').
Proof.
case=> f [f' fK f'K] fE [g [g' gK g'K] gE].
exists (fun x => match x with inl u => inl (f u) | inr u => inr (g u) end); last first.
  by case=> u [] v /=.
by exists (fun x => match x with inl u => inl (f' u) | inr u => inr (g' u) end) => -[] u;
  rewrite ?fK ?gK ?f'K ?g'K.
Qed.

Lemma union_swap G H K : isomorphic (union G (union H K)) (union H (union G K)).
Proof.
pose swap (A B C : Type) (x : A + (B + C)) : B + (A + C) :=
  match x with inl a => inr (inl a) | inr (inl b) => inl b | inr (inr c) => inr (inr c) end.
by exists (swap G H K); [exists (swap H G K) => -[|[]] | case=> [|[]] ? [|[]]].
Qed.

Definition induced G (A : {set G}) : graph :=
  @Graph _ (fun u v : {v | v \in A} => adj (val u) (val v))
    (fun u v => adj_sym G (val u) (val v)) (fun u => adj_irr G (val u)).

Lemma split_component G : 0 < #|G| ->
  exists H K, [/\ connected H, 0 < #|H| & isomorphic G (union H K)].
Proof.
case/card_gt0P => r _; pose A := [set v | connect adj r v].
have rA : r \in A by rewrite inE.
have shut u v : u \in A -> adj u v -> v \in A.
  by rewrite !inE => ru /connect1; apply: connect_trans.
exists (induced A), (induced (~: A)); split.
- suff from_r (u : induced A) : connect adj (Sub r rA : induced A) u.
    move=> u v; apply: connect_trans (from_r v).
    by rewrite (sym_connect_sym (adj_sym _)).
  have /[1!inE] /connectP[p] := valP u; elim/last_ind: p u => [| p w IH] u.
    by move=> _ ur; apply/eq_connect0/val_inj.
  rewrite rcons_path last_rcons => /andP[rp pw] uw.
  have pA : last r p \in A by rewrite inE; apply/connectP; exists p.
  have /connect_trans := IH (exist _ (last r p) pA) rp erefl; apply.
  by apply: connect1; rewrite -uw in pw.
- by apply/card_gt0P; exists (Sub r rA).
apply: iso_sym.
exists (fun x : union (induced A) (induced (~: A)) => match x with inl u | inr u => val u end).
  apply: inj_card_bij; last by rewrite card_union !card_sig cardsC.
  case=> u [] v E; rewrite ?(val_inj E) //.
    by have /setCP[] := valP v; rewrite -E (valP u).
  by have /setCP[] := valP u; rewrite E (valP v).
case=> u [] v //=; [| rewrite adj_sym]; apply/negP.
  by move/(shut _ _ (valP u)); have /setCP := valP v.
by move/(shut _ _ (valP v)); have /setCP := valP u.
Qed.

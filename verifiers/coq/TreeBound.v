(* The search-tree bound. D is a set of vertices whose colours are decided. The rest of a connected
   graph can be shared out among them, in one way for all colourings of D, so that each vertex
   leaves no more choices than a path through its share would. *)
From mathcomp Require Import all_ssreflect zify.
From Ped Require Import Statement WhiteSets Recurrence Legs.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma card_by_cases (A : finType) (B : eqType) (F : {set A}) (f : A -> B) (s : seq B) :
  {in F, forall x, f x \in s} -> #|F| <= \sum_(y <- s) #|[set x in F | f x == y]|.
Proof.
move=> Fs; under eq_bigr do rewrite -sum1dep_card big_mkcondr /=.
rewrite exchange_big -sum1_card; apply: leq_sum => x /Fs fx.
by rewrite (big_rem _ fx) eqxx.
Qed.

Section TreeBound.
Variable G : graph.
Implicit Types (r u v : G) (D W : {set G}) (m : G -> nat).

Lemma connected_closed D v :
  connected G -> v \in D -> {in D, forall u, nbrs u \subset D} -> forall u, u \in D.
Proof.
move=> conn vD shut u; have /connectP[p] := conn v u.
elim: p v vD => [|w p IH] v vD /=; first by move=> _ ->.
by case/andP => vw; apply: IH; apply: (subsetP (shut v vD)); rewrite inE.
Qed.

Lemma connected_size r (vs : seq G) : connected G -> uniq vs -> r \in vs ->
  (forall i, i < size vs -> {subset nbrs (nth r vs i) <= vs}) -> #|G| = size vs.
Proof.
move=> conn uvs rvs shut; rewrite -(card_uniqP uvs); apply/esym/eq_card => u.
suff: u \in [set v in vs] by rewrite inE.
apply: (@connected_closed _ r conn) => [| v]; rewrite inE // => /(nthP r)[i ivs <-].
by apply/subsetP => w /(shut i ivs); rewrite inE.
Qed.

(* The states C, B and A of docs/proofs/conjectures.md are the levels 0, 1 and 2. *)
Definition level D W v :=
  if v \in W then 0 else if [exists u in D, adj v u && (u \in W)] then 1 else 2.

Definition alike D W0 := [set W | allowed W & W :&: D == W0 :&: D].

Definition anchored D := {in D, forall v, exists2 u, u \in D & adj v u}.

Definition shares D m :=
  [/\ \sum_(v in D) m v = #|~: D|, {in D, forall v, nbrs v \subset D -> m v = 0}
    & forall W, #|alike D W| <= \prod_(v in D) nar (level D W v + m v)].

Lemma alikeP D W0 W : reflect (allowed W /\ {in D, W =i W0}) (W \in alike D W0).
Proof.
rewrite inE; apply: (iffP andP) => -[okW same]; split=> //.
  by move=> v vD; move/eqP/setP/(_ v): same; rewrite !inE vD !andbT.
by apply/eqP/setP => v; rewrite !inE; apply: andb_id2r => /same.
Qed.

Lemma nar_level D W v : nar (level D W v + 0) = 1.
Proof. by rewrite /level; do 2?case: ifP. Qed.

Lemma anchored_visit D v : v \in D -> anchored D -> anchored (D :|: nbrs v).
Proof.
move=> vD anch u /setUP[/anch[w wD uw] | /[1!inE] vu]; first by exists w; rewrite // inE wD.
by exists v; rewrite 1?adj_sym // inE vD.
Qed.

Lemma anchored_root v : 0 < #|nbrs v| -> anchored ([set v] :|: nbrs v).
Proof.
case/card_gt0P => w /[1!inE] vw u /setU1P[-> | /[1!inE] vu].
  by exists w; rewrite // !inE vw orbT.
by exists v; rewrite 1?adj_sym ?setU11.
Qed.

(* Visiting v decides its children: the neighbours outside D. *)
Section Visit.
Variables (D : {set G}) (v : G) (m : G -> nat).
Hypotheses (vD : v \in D) (share : shares (D :|: nbrs v) m).

Let children := nbrs v :\: D.
Let ms := map m (enum children).
Let others W0 := \prod_(u in D) nar (level D W0 u + m u).

Lemma big_visit R (idx : R) (op : Monoid.com_law idx) F :
  \big[op/idx]_(u in D :|: nbrs v) F u =
  op (\big[op/idx]_(u in D) F u) (\big[op/idx]_(u in children) F u).
Proof. by rewrite (big_setID D) setUK setDUl setDv set0U. Qed.

Lemma visited_share : m v = 0.
Proof. by have [_ -> //] := share; rewrite ?subsetUr // inE vD. Qed.

Lemma span_visit : \sum_(u in D) m u + span ms = #|~: D|.
Proof.
have [+ _ _] := share.
rewrite big_visit /= /span size_map -cardE sumnE big_map big_enum addnA => ->.
by rewrite -(cardsID (nbrs v) (~: D)) addnC setCU /children !setDE setIC.
Qed.

(* Each Y in `choices` is a possible set of non-white children. *)
Lemma visit_choices W0 choices : {in alike D W0, forall W, children :\: W \in choices} ->
  #|alike D W0| <= others W0 * \sum_(Y <- choices) \prod_(c <- enum children)
                     nar ((if c \in (Y : {set G}) then 2 - (v \in W0) else 0) + m c).
Proof.
move/card_by_cases/leq_trans; apply; rewrite big_distrr; apply: leq_sum => Y _ /=.
set F := [set W in _ | _]; have [-> | [W1]] := set_0Vmem F; first by rewrite cards0.
case/setIdP => /alikeP[_ same1] /eqP Y1; have [_ _ /(_ W1) bound] := share.
apply: leq_trans (leq_trans (subset_leq_card _) bound) _.
  apply/subsetP => W /setIdP[/alikeP[okW same] /eqP]; rewrite -Y1 => /setP sameY.
  apply/alikeP; split=> // u; have [uD _ | uD] := boolP (u \in D); first by rewrite same ?same1.
  by have := sameY u; rewrite !inE (negbTE uD) /= => /[swap] ->; rewrite !andbT => /negb_inj.
rewrite big_visit big_enum /=; apply: leq_mul; apply: leq_prod => u uin; apply: nar_mono.
  rewrite leq_add2r /level same1 //; case: (u \in W0) => //.
  case: [exists w in D, _] / exists_inP => [[w wD uw] | _]; last by case: ifP.
  by rewrite ifT //; apply/exists_inP; exists w; rewrite ?same1 // inE wD.
rewrite leq_add2r /level -Y1 inE uin; case: (u \in W1) => //=.
have [vW | _] := boolP (v \in W0); last by case: ifP.
rewrite ifT //; apply/exists_inP; exists v; first by rewrite inE vD.
by move: uin; rewrite same1 // vW !inE adj_sym andbT => /andP[].
Qed.

Let singles := [seq [set c] | c <- enum children].

Lemma prod_children l :
  \prod_(c <- enum children) nar ((if c \in children then l else 0) + m c) = all_at l ms.
Proof. by rewrite all_atE; apply: eq_big_seq => c; rewrite mem_enum => ->. Qed.

Lemma prod_set0 l :
  \prod_(c <- enum children) nar ((if c \in set0 then l else 0) + m c) = all_at 0 ms.
Proof. by rewrite all_atE; apply: eq_bigr => c; rewrite inE. Qed.

Lemma sum_singles : \sum_(Y <- singles) \prod_(c <- enum children)
  nar ((if c \in Y then 2 else 0) + m c) = one_of ms.
Proof.
by rewrite one_ofE ?enum_uniq // big_map; apply: eq_bigr => c _; apply: eq_bigr => u; rewrite inE.
Qed.

Lemma no_white_child W : children :\: W = children \/ exists2 u, adj v u & u \in W.
Proof.
have [none | [u]] := set_0Vmem (children :&: W).
  by left; apply/setDidPl; rewrite -setI_eq0 none.
by rewrite !inE => /andP[/andP[_ vu] uW]; right; exists u.
Qed.

Lemma all_children_white W u p : allowed W -> adj v u -> u \in W ->
  p \in D -> adj v p -> p \notin W -> children :\: W = set0.
Proof.
move=> okW vu uW pD vp pW; have [_ /eq_leq/card_le1_eqP one] := white_nbr okW vu uW.
apply/setP => c; rewrite !inE; apply/and3P => -[cW + vc].
by rewrite (one p c) ?pD // !inE ?cW ?pW.
Qed.

Lemma one_child_not_white W u : allowed W -> adj v u -> u \in W ->
  {in D, forall p, adj v p -> p \in W} -> children :\: W \in singles.
Proof.
move=> okW vu uW whites; have [_ /eqP/cards1P[c]] := white_nbr okW vu uW.
have <- : children :\: W = nbrs v :\: W.
  by apply/setP => p; rewrite !inE; have := whites p; case: (p \in D); lia.
move=> E; rewrite E; apply: map_f; rewrite mem_enum.
by have := set11 c; rewrite -E => /setDP[].
Qed.

Lemma visit_white W0 : v \in W0 -> #|alike D W0| <= others W0 * all_at 1 ms.
Proof.
move=> vW; have := @visit_choices W0 [:: children]; rewrite big_seq1 vW prod_children.
apply=> W /alikeP[okW same]; have [-> | [u vu uW]] := no_white_child W; first exact: mem_head.
by have [] := white_nbr okW vu uW; rewrite same ?vW.
Qed.

Lemma visit_root W0 : D = [set v] -> v \notin W0 ->
  #|alike D W0| <= others W0 * (all_at 2 ms + one_of ms).
Proof.
move=> Dv /negbTE vW; have := @visit_choices W0 (children :: singles).
rewrite big_cons vW prod_children sum_singles; apply=> W /alikeP[okW _].
have [-> | [u vu uW]] := no_white_child W; first exact: mem_head.
rewrite inE (one_child_not_white okW vu) ?orbT // Dv => p /set1P->.
by rewrite adj_irr.
Qed.

Lemma visit_bound W0 : anchored D -> 0 < #|children| ->
  #|alike D W0| <= others W0 * nar (level D W0 v + span ms).
Proof.
move=> anch; rewrite cardE -(size_map m) -/ms => /path_is_best[ac o c b].
have by_value x y n : x <= y -> n <= others W0 * x -> n <= others W0 * y.
  by move=> xy /leq_trans; apply; apply: leq_mul.
rewrite /level; case: ifP => vW; first exact/(by_value _ _ _ b)/visit_white.
case: exists_inP => [[u uD /andP[vu uW]] | no_white].
  have [/exists_inP[p pD /andP[vp pW]] | /exists_inPn whites] :=
    boolP [exists p in D, adj v p && (p \notin W0)].
    apply: by_value c _; have := @visit_choices W0 [:: set0]; rewrite big_seq1 prod_set0.
    by apply=> W /alikeP[okW same]; rewrite (all_children_white okW vu _ pD) ?same ?mem_head.
  apply: by_value o _; have := @visit_choices W0 singles; rewrite vW sum_singles.
  apply=> W /alikeP[okW same]; apply: one_child_not_white okW vu _ _; first by rewrite same.
  by move=> p pD vp; have := whites p pD; rewrite vp negbK same.
have [p pD vp] := anch v vD.
have pW : p \notin W0 by apply/negP => pW; case: no_white; exists p; rewrite ?vp.
apply: by_value ac _; have := @visit_choices W0 [:: children; set0].
rewrite big_cons big_seq1 vW prod_children prod_set0; apply=> W /alikeP[okW same].
have [-> | [u vu uW]] := no_white_child W; first exact: mem_head.
by rewrite (all_children_white okW vu uW pD) ?same // !inE eqxx orbT.
Qed.

(* The share of v is its children and their shares. *)
Lemma shares_visit : anchored D -> ~~ (nbrs v \subset D) ->
  shares D (fun u => if u == v then span ms else m u).
Proof.
move=> anch open_v; split=> [| u uD shut | W].
- rewrite -span_visit !(bigD1 v vD) /= eqxx visited_share addnC; congr (_ + _).
  by apply: eq_bigr => u /andP[_ /negbTE->].
- case: eqP => [uv | _]; first by rewrite -uv shut in open_v.
  by have [_ -> //] := share; rewrite ?subsetU ?shut // inE uD.
apply: leq_trans (visit_bound W anch _) _; first by rewrite card_gt0 setD_eq0.
rewrite /others !(bigD1 v vD) /= eqxx visited_share nar_level mul1n mulnC leq_mul //.
by apply: leq_prod => u /andP[_ /negbTE->].
Qed.

End Visit.

Hypothesis conn : connected G.

Theorem tree_bound D r : r \in D -> anchored D -> exists m, shares D m.
Proof.
have [n] := ubnP #|~: D|; elim: n D => // n IH D size_D rD anch.
have [/forall_inP shut | /forall_inPn[v vD open_v]] := boolP [forall v in D, nbrs v \subset D].
  have -> : D = setT by apply/setP => u; rewrite inE (connected_closed conn rD).
  exists (fun=> 0); split=> // [| W]; first by rewrite big1 // setCT cards0.
  rewrite big1 => [| v _]; last exact: nar_level.
  by apply/card_le1_eqP => W1 W2; rewrite !inE !setIT => /andP[_ /eqP->] /andP[_ /eqP->].
have [|||m share] := IH (D :|: nbrs v); last by eexists; apply: shares_visit share anch open_v.
- by apply: leq_trans (proper_card _) (size_D : _ <= n); rewrite properC properUl.
- by rewrite inE rD.
exact: anchored_visit.
Qed.

Theorem root_bound r : 0 < #|nbrs r| ->
  exists ms, [/\ size ms = #|nbrs r|, (span ms).+1 = #|G| & mu G <= root_value ms].
Proof.
move=> /anchored_root/(tree_bound (setU11 _ _))[m share]; have rD := set11 r.
have m0 := visited_share rD share; exists (map m (enum (nbrs r :\ r))); split.
- by rewrite size_map -cardE [RHS](cardsD1 r) inE adj_irr.
- by rewrite -(cardsC [set r]) -(span_visit share) big_set1 m0 cards1.
have := visit_white rD share rD; have := @visit_root _ _ _ rD share set0 erefl.
rewrite !big_set1 m0 !nar_level !mul1n inE => /(_ isT) other white.
apply: leq_trans (leq_add other white); rewrite mu_allowed -cardsUI.
apply: leq_trans (leq_addr _ _); apply/subset_leq_card/subsetP => W /[1!inE] okW.
apply/setUP; case rW: (r \in W); [right | left].
all: by apply/alikeP; split=> // u /set1P->; rewrite !inE ?eqxx.
Qed.

End TreeBound.

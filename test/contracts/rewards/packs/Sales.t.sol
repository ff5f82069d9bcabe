// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {DropKind, DropTerms, Payment} from "../../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../../contracts/interfaces/ICardDrops.sol";
import {ICardPacks} from "../../../../contracts/interfaces/ICardPacks.sol";
import {ALICE, BOB, CAROL, VAULT} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";
import {Quirk, QuirkyToken} from "../support/QuirkyToken.sol";
import {Reentrant} from "../support/Reentrant.sol";
import {PackReceiver} from "./Doubles.sol";
import {BOOSTER, PacksFixture} from "./PacksFixture.sol";

/// @notice Unless a test changes them, the terms are five boosters at 100 wei, three to a wallet, for a day.
contract PackSalesTest is PacksFixture {
    DropTerms private _terms;

    function setUp() public override {
        super.setUp();
        (_terms.opensAt, _terms.closesAt) = (uint40(START), uint40(START + 1 days));
        (_terms.total, _terms.perWallet, _terms.price, _terms.payout) = (5, 3, 100, VAULT);
    }

    function test_ABuyerGetsPacksAndThePayoutThePrice() public {
        vm.expectEmit(address(packs));
        emit ICardPacks.SaleStarted(BOOSTER, address(this), _terms);
        packs.startSale(BOOSTER, _terms);
        vm.expectEmit(address(packs));
        emit ICardPacks.Bought(BOOSTER, ALICE, 2);
        _buy(ALICE, 2);

        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), 2);
        vm.assertEq(packs.boughtBy(BOOSTER, ALICE), 2);
        vm.assertEq(packs.getSale(BOOSTER).sold, 2);
        vm.assertEq(VAULT.balance, 200);
    }

    function test_KeepsToTheTotalAndTheLimit() public {
        packs.startSale(BOOSTER, _terms);
        _buy(ALICE, 3);
        _expectError(ICardPacks.SaleLimitExceeded.selector, abi.encode(ALICE, 0));
        _buy(ALICE, 1);
        _expectError(ICardPacks.SaleTotalExceeded.selector, abi.encode(2));
        _buy(BOB, 3);
        vm.expectRevert(ICardPacks.NoPacks.selector);
        _buy(BOB, 0);
    }

    function test_KeepsToTheWindow() public {
        _terms.opensAt += 1;
        packs.startSale(BOOSTER, _terms);
        _expectError(ICardPacks.SaleNotOpenYet.selector, abi.encode(START + 1));
        _buy(ALICE, 1);
        vm.warp(START + 1 days);
        _expectError(ICardPacks.SaleHasEnded.selector, abi.encode(START + 1 days));
        _buy(ALICE, 1);
    }

    function test_ANewSaleFollowsAClosedOneAndCountsAfresh() public {
        packs.startSale(BOOSTER, _terms);
        _buy(ALICE, 3);
        _expectError(ICardPacks.SaleNotClosed.selector, abi.encode(BOOSTER));
        packs.startSale(BOOSTER, _terms);

        packs.closeSale(BOOSTER);
        _expectError(ICardPacks.NotOnSale.selector, abi.encode(BOOSTER));
        _buy(BOB, 1);
        _expectError(ICardPacks.NotOnSale.selector, abi.encode(BOOSTER));
        packs.closeSale(BOOSTER);

        packs.startSale(BOOSTER, _terms);
        _buy(ALICE, 3);
        vm.assertEq(packs.getSale(BOOSTER).sold, 3);
    }

    function test_ASaleIsTheOwnersAndStopsAtAHandover() public {
        _expectNotOwner(BOB);
        packs.startSale(BOOSTER, _terms);
        packs.startSale(BOOSTER, _terms);
        _expectNotOwner(BOB);
        packs.closeSale(BOOSTER);

        _handOverTo(CAROL);
        _expectFormerOwner();
        _buy(ALICE, 1);
        vm.prank(CAROL);
        packs.closeSale(BOOSTER);
    }

    function test_SellsNothingThatCouldNotBeOpened() public {
        packs.startSale(BOOSTER, _terms);
        collection.setMaxSupply(16);
        collection.mint(BOB);
        _open(BOOSTER, 1);
        _buy(ALICE, 2);
        _expectError(ICardPacks.NoRoomUnderCap.selector, abi.encode(20));
        _buy(BOB, 1);

        collection.setMinter(address(packs), false);
        _expectNoMinterRole();
        _buy(BOB, 1);
    }

    function test_TakesExactlyThePrice() public {
        packs.startSale(BOOSTER, _terms);
        _expectError(ICardDrops.WrongValue.selector, abi.encode(101, 100));
        packs.buy{value: 101}(BOOSTER, 1, Payment(address(0), 100));
        _expectError(ICardDrops.WrongPayment.selector, abi.encode(address(0), 100));
        packs.buy{value: 100}(BOOSTER, 1, Payment(address(0), 99));
    }

    function test_TakesATokenButNotOneThatKeepsAFee() public {
        QuirkyToken token = new QuirkyToken();
        _terms.currency = address(token);
        packs.startSale(BOOSTER, _terms);
        token.mint(ALICE, 200);
        vm.startPrank(ALICE);
        token.approve(address(packs), 200);
        packs.buy(BOOSTER, 1, Payment(address(token), 100));
        vm.assertEq(token.balanceOf(VAULT), 100);

        token.setQuirk(Quirk.FeeFromRecipient);
        _expectError(ICardDrops.InexactTransfer.selector, abi.encode(100, 100, 99));
        packs.buy(BOOSTER, 1, Payment(address(token), 100));
    }

    function test_NeitherBuyerNorPayoutCanBuyFromInsideAPurchase() public {
        (Reentrant payout, PackReceiver buyer) = (new Reentrant(), new PackReceiver());
        _terms.payout = address(payout);
        packs.startSale(BOOSTER, _terms);
        bytes memory again = abi.encodeCall(ICardPacks.buy, (BOOSTER, 1, Payment(address(0), 100)));
        payout.aim(address(packs), again);
        buyer.reenterWith(again);
        _buy(address(buyer), 1);

        bytes memory refusal = abi.encodePacked(
            ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector
        );
        vm.assertEq(payout.answer(), refusal);
        vm.assertEq(buyer.answer(), refusal);
    }

    function test_RefusesTermsThatADropWould() public {
        _terms.currency = BOB;
        _expectTermsRefused(ICardDrops.InvalidCurrency.selector, abi.encode(BOB));
        address[3] memory deadEnds = [address(0), address(packs), address(collection)];
        for (uint256 i; i < deadEnds.length; ++i) {
            _terms.payout = deadEnds[i];
            _expectTermsRefused(ICardDrops.InvalidPayout.selector, abi.encode(deadEnds[i]));
        }
        _terms.perWallet = 0;
        _expectTermsRefused(ICardDrops.ZeroLimit.selector, "");
        (_terms.opensAt, _terms.closesAt) = (0, uint40(START));
        _expectTermsRefused(ICardDrops.InvalidWindow.selector, abi.encode(0, START));
        _terms.kind = DropKind.Allowlist;
        _expectTermsRefused(ICardDrops.TermsDoNotFitKind.selector, abi.encode(DropKind.Open));
    }

    function test_AFreeSaleNeedsNoPayout() public {
        (_terms.price, _terms.payout) = (0, address(0));
        packs.startSale(BOOSTER, _terms);
        _buy(ALICE, 1);
        vm.assertEq(packs.balanceOf(ALICE, BOOSTER), 1);
    }

    function _expectTermsRefused(bytes4 selector, bytes memory args) private {
        _expectError(selector, args);
        packs.startSale(BOOSTER, _terms);
    }

    function _buy(address buyer, uint256 amount) private {
        uint256 price = _terms.price * amount;
        vm.deal(buyer, price);
        vm.prank(buyer);
        packs.buy{value: price}(BOOSTER, amount, Payment(address(0), price));
    }
}
